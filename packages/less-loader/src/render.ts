import { Diagnostic, isObject, loadPeer, type LoaderContext } from "@loadwright/loader-kit";
import type { Less, LessOptions, LogListener } from "./less-types.ts";
import { optionsSchema, type LoaderOptions } from "./options.ts";

export async function loadLess(loader: LoaderContext, implementation: LoaderOptions["implementation"]): Promise<Less> {
  const { packageName } = optionsSchema;
  const exported: unknown =
    typeof implementation === "object" ? implementation : await loadPeer(loader, packageName, implementation ?? "less");
  const found = isObject(exported) && isObject(exported.default) ? exported.default : exported;
  if (isObject(found) && typeof found.render === "function") return found as unknown as Less;
  throw new Diagnostic(`${packageName}: this "implementation" is not Less: it has no render function.`);
}

const queues = new WeakMap<object, Promise<unknown>>();

/** Less has one logger for all its work, so files take turns: otherwise each would get the warnings of the others. */
export function renderInTurn(
  less: Less,
  text: string,
  options: LessOptions,
  listener: LogListener,
): ReturnType<Less["render"]> {
  async function render(): ReturnType<Less["render"]> {
    less.logger.addListener(listener);
    try {
      return await less.render(text, options);
    } finally {
      less.logger.removeListener(listener);
    }
  }
  const result = (queues.get(less.logger) ?? Promise.resolve()).then(render);
  // The queue keeps neither the result nor the failure, which is the caller's to report.
  const release = (): void => undefined;
  queues.set(less.logger, result.then(release, release));
  return result;
}
