import { matchResource, mayBeExtracted, type LoaderContext } from "@loadwright/loader-kit";

/** What follows the file's own path in the name that an extraction plugin gives it. webpack takes it off. */
const MODULE_TYPE_SUFFIX = /^(?:\.(?:webpack|rspack)\[javascript\/auto\])?$/;

export function isExtractionName(name: string, resourcePath: string): boolean {
  return name.startsWith(resourcePath) && MODULE_TYPE_SUFFIX.test(name.slice(resourcePath.length));
}

/** Whether an extraction plugin has asked for this loader's result. */
export function isRunForExtraction(loader: LoaderContext): boolean {
  const name = matchResource(loader) ?? "";
  return loader.loaderIndex === 0 && isExtractionName(name, loader.resourcePath) && mayBeExtracted(loader);
}
