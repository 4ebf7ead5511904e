import type { LoaderContext } from "./loader-context.ts";
import { privateFields } from "./private-fields.ts";

/** Whether `devtool` keeps the text of the sources out of the maps. */
export function hidesSources(loader: LoaderContext): boolean {
  // A worker has the setting in one of the two. webpack also takes a list of settings, one per type of file.
  const { _compiler, _compilation } = privateFields(loader);
  return JSON.stringify([_compiler?.options?.devtool, _compilation?.options?.devtool]).includes("nosources");
}
