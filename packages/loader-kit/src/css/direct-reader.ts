import fs from "node:fs";
import path from "node:path";
import { statIfPresent } from "../config-files/file-lookup.ts";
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
    return later.every((entry) => /[\\/](?:css|style)-loader[\\/]/.test(entry.path)) ? "built-in" : undefined;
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

function isOurs({ path: file }: LoaderEntry): boolean {
  const manifest = path.join(file, "../../package.json");
  return Boolean(statIfPresent(manifest)) && fs.readFileSync(manifest, "utf8").includes('"name": "@loadwright/');
}

/**
 * As `directReader`, past loaders that cannot correct a URL themselves. Without a source map, none can tell which file
 * wrote it. Our postcss-loader can, and does so where it comes last.
 */
function readerPastOthers(loader: LoaderContext): LoaderEntry | "built-in" | undefined {
  const later = loader.loaders.slice(0, loader.loaderIndex);
  const at = later.findLastIndex((entry) => /[\\/]css-loader[\\/]/.test(entry.path));
  const last = later[at + 1];
  if (last && /[\\/]postcss-loader[\\/]/.test(last.path) && isOurs(last)) return undefined;
  return usesBuiltInCss(loader) ? "built-in" : later[at];
}

/**
 * For a reader that looks for files only from the entry's folder: tells whether it will look for that of a URL.
 * Undefined for our css-loader, which looks further by itself, and where a loader before it may do so.
 */
export async function readerWithoutFallback(
  loader: LoaderContext,
  hasMap: boolean,
): Promise<((use: UrlUse) => Promise<boolean>) | undefined> {
  const reader = directReader(loader) ?? (hasMap ? undefined : readerPastOthers(loader));
  if (reader === undefined) return undefined;
  if (reader === "built-in") return () => Promise.resolve(true);
  const { handsOver } = (await loadModule(reader.path)) as { handsOver?: unknown };
  return handsOver ? undefined : (use) => resolves(loader, reader, use);
}
