import { loadModule } from "../config-files/peer-dependency.ts";
import { isObject } from "../host/is-object.ts";
import type { LoaderContext, LoaderEntry } from "../host/loader-context.ts";
import { callOption } from "../messages/crashes.ts";
import { usesBuiltInCss } from "./sheet-module.ts";
import type { UrlUse } from "./url-uses.ts";

/** What makes a module of the CSS, if no other loader sees the text on its way there. */
export function directReader(loader: LoaderContext): LoaderEntry | "built-in" | undefined {
  const later = loader.loaders.slice(0, loader.loaderIndex);
  // These two do nothing with a module of the bundler's own CSS type.
  if (usesBuiltInCss(loader))
    return later.every(({ path }) => /[\\/](?:css|style)-loader[\\/]/.test(path)) ? "built-in" : undefined;
  const next = later.at(-1);
  return next && /[\\/]css-loader[\\/]/.test(next.path) ? next : undefined;
}

async function resolves(loader: LoaderContext, { options, query }: LoaderEntry, use: UrlUse): Promise<boolean> {
  const name = use.isImport ? "import" : "url";
  if (!isObject(options)) return !new RegExp(`[?&,{](?:-${name}\\b|"?${name}"?\\s*[=:]\\s*false)`).test(query);
  const setting = options[name];
  const filter = isObject(setting) ? setting.filter : setting;
  if (typeof filter !== "function") return setting !== false;
  const parameters = [use.written, ...(use.isImport ? [undefined] : []), loader.resourcePath];
  return Boolean(await callOption(`${name}.filter`, (): unknown => Reflect.apply(filter, undefined, parameters)));
}

/**
 * For a reader that looks for files only from the entry's folder: tells whether it will look for that of a URL.
 * Undefined for our css-loader, which looks further by itself, and where another loader comes first.
 */
export async function readerWithoutFallback(
  loader: LoaderContext,
): Promise<((use: UrlUse) => Promise<boolean>) | undefined> {
  const reader = directReader(loader);
  if (reader === undefined) return undefined;
  if (reader === "built-in") return () => Promise.resolve(true);
  const { handsOver } = (await loadModule(reader.path)) as { handsOver?: unknown };
  return handsOver ? undefined : (use) => resolves(loader, reader, use);
}
