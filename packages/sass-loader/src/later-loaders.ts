import { currentCompilation, isObject, moduleType, type LoaderContext, type LoaderEntry } from "@loadwright/loader-kit";

function findLater(loader: LoaderContext, name: RegExp): LoaderEntry | undefined {
  return loader.loaders.slice(0, loader.loaderIndex).findLast(({ path }) => name.test(path));
}

export function hasResolveUrlLoader(loader: LoaderContext): boolean {
  return findLater(loader, /[\\/]resolve-url-loader[\\/]/) !== undefined;
}

/**
 * Tells whether the bundler will look for a URL's file from the entry's folder. Where it will not, the URL is either
 * meant for the browser or in resolve-url-loader's hands.
 */
export function isResolvedFromEntry(loader: LoaderContext, url: string): boolean {
  if (hasResolveUrlLoader(loader)) return false;
  const cssLoader = findLater(loader, /[\\/]css-loader[\\/]/);
  // thread-loader shows neither the module's type nor the loaders that run after it.
  if (!cssLoader) return moduleType(loader)?.startsWith("css") ?? currentCompilation(loader) === undefined;
  if (!isObject(cssLoader.options)) return !/[?&,](?:-url|url=false)\b|"url":\s*false/.test(cssLoader.query);
  const { url: setting } = cssLoader.options;
  if (!isObject(setting) || typeof setting.filter !== "function") return setting !== false;
  return Boolean((setting.filter as (url: string, file: string) => unknown)(url, loader.resourcePath));
}
