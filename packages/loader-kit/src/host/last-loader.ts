import { fileURLToPath } from "node:url";
import { perProcess } from "./lifetimes.ts";
import type { LoaderContext, LoaderEntry } from "./loader-context.ts";

const TEMPLATE_LOADER = /[\\/]html-webpack-plugin[\\/]lib[\\/]loader\.js$/;
/** It only pitches, and stays in the chain when its pool has shut down. */
const THREAD_LOADER = /[\\/]thread-loader[\\/]dist[\\/][\w.]+$/;

/** html-webpack-plugin puts its own loader in front of a template's, where it does nothing unless forced. */
function passesThrough({ path, query }: LoaderEntry): boolean {
  return THREAD_LOADER.test(path) || (TEMPLATE_LOADER.test(path) && !query.includes("force"));
}

/** Whether the bundler gets this loader's result as it is. */
export function isLastLoader(loader: LoaderContext): boolean {
  return loader.loaders.slice(0, loader.loaderIndex).every(passesThrough);
}

const COMPILES_SCRIPTS = /(?:^|[\\/:])(?:babel|swc|esbuild|ts|thread|cache)-loader(?:[\\/]|$)/;
const ownFolder = perProcess(() => fileURLToPath(new URL(".", import.meta.url)));

/** Whether the bundler called this package itself, and only it and compilers of JavaScript get the result. */
export function isReadOnlyAsCode({ loaders, loaderIndex }: LoaderContext): boolean {
  const isOwn = loaders[loaderIndex]?.path.startsWith(ownFolder()) ?? false;
  return isOwn && loaders.slice(0, loaderIndex).every((one) => passesThrough(one) || COMPILES_SCRIPTS.test(one.path));
}
