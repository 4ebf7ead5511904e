import { Diagnostic, isObject, loadPeer, type LoaderContext } from "@loadwright/loader-kit";
import type { Less } from "./less-types.ts";
import { optionsSchema, type LoaderOptions } from "./options.ts";

export async function loadLess(loader: LoaderContext, implementation: LoaderOptions["implementation"]): Promise<Less> {
  const { packageName } = optionsSchema;
  const exported: unknown =
    typeof implementation === "object" ? implementation : await loadPeer(loader, packageName, implementation ?? "less");
  const found = isObject(exported) && isObject(exported.default) ? exported.default : exported;
  if (isObject(found) && typeof found.render === "function") return found as unknown as Less;
  throw new Diagnostic(`${packageName}: this "implementation" is not Less: it has no render function.`);
}
