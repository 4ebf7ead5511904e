import type { LoaderContext, LoaderEntry } from "./loader-context.ts";

const TEMPLATE_LOADER = /[\\/]html-webpack-plugin[\\/]lib[\\/]loader\.js$/;

/** html-webpack-plugin puts its own loader in front of a template's, where it does nothing unless forced. */
function passesThrough({ path, query }: LoaderEntry): boolean {
  return TEMPLATE_LOADER.test(path) && !query.includes("force");
}

/** Whether the bundler gets this loader's result as it is. */
export function isLastLoader(loader: LoaderContext): boolean {
  return loader.loaders.slice(0, loader.loaderIndex).every(passesThrough);
}
