import { isObject } from "../host/is-object.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { compilerOptions, currentCompilation } from "../host/private-fields.ts";

/** In a worker the plugins cannot be seen, so there it may be. */
export function mayBeExtracted(loader: LoaderContext): boolean {
  if (!currentCompilation(loader)) return true;
  const { plugins = [] } = compilerOptions(loader);
  return plugins.some((plugin) => isObject(plugin) && /Extract/.test(plugin.constructor?.name ?? ""));
}
