import type { LoaderContext } from "./loader-context.ts";
import { currentCompilation, rootCompiler } from "./private-fields.ts";

interface StagedHook<Value> {
  tap(options: { name: string; stage: number }, listener: (value: Value) => void): void;
}

interface TimedCompiler {
  name?: string;
  hooks: { done?: StagedHook<{ compilation: { startTime?: number } }> };
}

interface TimedCompilation {
  compiler: { isChild?(): boolean };
  hooks: { processAssets?: StagedHook<unknown> };
}

/** `Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE`, at which minifiers run on both bundlers. */
const MINIFY_STAGE = 400;

/** Calls a listener after this build and every rebuild, once other plugins have finished. Returns false in a worker. */
export function whenBuildEnds(
  loader: LoaderContext,
  listener: (build: { name: string | undefined; startTime: number }) => void,
): boolean {
  const compiler = rootCompiler(loader) as TimedCompiler | undefined;
  const firstFileTime = Date.now();
  compiler?.hooks.done?.tap({ name: "loadwright", stage: 1000 }, ({ compilation }) =>
    listener({ name: compiler.name, startTime: compilation.startTime ?? firstFileTime }),
  );
  return compiler?.hooks.done !== undefined;
}

/** Tells how long the minifiers took, once for each build that is not yet in `seen`. Rspack may never call it. */
export function whileMinifying(
  loader: LoaderContext,
  seen: WeakSet<object>,
  listener: (milliseconds: number) => void,
): void {
  const compilation = currentCompilation(loader) as TimedCompilation | undefined;
  if (!compilation || seen.has(compilation)) return;
  seen.add(compilation);
  if (compilation.compiler.isChild?.()) return;
  let start = 0;
  const { processAssets } = compilation.hooks;
  processAssets?.tap({ name: "loadwright", stage: MINIFY_STAGE - 1 }, () => void (start = Date.now()));
  processAssets?.tap({ name: "loadwright", stage: MINIFY_STAGE + 1 }, () => listener(Date.now() - start));
}
