import path from "node:path";
import { unescape } from "node:querystring";
import { findAsset, lookFor, relativePath, watchLookup, type Edit, type LoaderContext } from "@loadwright/loader-kit";
import type { Compiled } from "./compile.ts";
import { isResolvedFromEntry } from "./later-loaders.ts";
import type { UrlToken } from "./scan-css.ts";
import { textOnDisk } from "./text-on-disk.ts";
import { originsOfUrls } from "./url-origins.ts";

/** Rules out most sheets without a scan. */
export const MAY_HAVE_RELATIVE_URL = /url\(\s*(?!["']?(?:data:|https?:|[/#]))|image-set\(|@import/i;

const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|[/#~?]|$)/i;

const pathOf = (url: string): string => url.split(/[?#]/, 1)[0]!;

/** The URL that reaches, from the entry's folder, what `url` reaches from another. */
export function rebased(url: string, folder: string, entryFolder: string, platform: typeof path = path): string {
  const way = relativePath(entryFolder, folder, platform).replace(
    /[%#?!]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  const joined = path.posix.join(way, pathOf(url));
  return (joined.startsWith("../") ? "" : "./") + joined + url.slice(pathOf(url).length);
}

function written({ isString }: UrlToken, url: string): string {
  const string = `"${url.replace(/["\\\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
  return isString ? string : `url(${string})`;
}

/** The folders of loaded files that have a URL's file. Empty if the URL works as it is, or is not ours to change. */
async function foldersWith(loader: LoaderContext, url: string, folders: readonly string[]): Promise<string[]> {
  if (NOT_RELATIVE.test(url) || !isResolvedFromEntry(loader, url)) return [];
  if (await findAsset(loader, url.split("#", 1)[0]!)) return [];
  const names = [...new Set([unescape(pathOf(url)), pathOf(url)])];
  return folders.filter((folder) => {
    const lookup = lookFor(names.map((name) => path.join(folder, name)));
    watchLookup(loader, lookup);
    return lookup.files.length > 0;
  });
}

/** Points each URL that finds nothing from the entry at the file beside the partial that it was written in. */
export async function rebaseUrls(
  loader: LoaderContext,
  compiled: Compiled,
  tokens: readonly UrlToken[],
): Promise<Edit[]> {
  const entryFolder = path.dirname(loader.resourcePath);
  const folders = [...new Set(compiled.files.map((file) => path.dirname(file)))].filter((one) => one !== entryFolder);
  if (folders.length === 0) return [];
  const urls = [...new Set(tokens.map(({ url }) => url))];
  const holders = new Map(
    await Promise.all(urls.map(async (url) => [url, await foldersWith(loader, url, folders)] as const)),
  );
  const lost = tokens.filter(({ url }) => holders.get(url)!.length > 0);
  if (lost.length === 0) return [];

  const originsByUrl = originsOfUrls(await compiled.expanded());
  const spells = (file: string, url: string): boolean =>
    compiled.files.includes(file) && (textOnDisk(loader, file) ?? "").includes(pathOf(url));
  return lost.flatMap((token) => {
    const { start, end, url } = token;
    const hasFile = (file: string): boolean => holders.get(url)!.includes(path.dirname(file));
    const origins = originsByUrl.get(url)?.shift() ?? [];
    if (token.isIgnored) return [];
    let origin = origins.find(hasFile);
    // The map does not lead to a mixin's caller, so a path that came as an argument is found by its text.
    if (origin === undefined && !origins.some((file) => spells(file, url))) {
      const stem = url.replace(/\.\w+(?:[?#].*)?$/, "");
      const writers = compiled.files.filter((file) => hasFile(file) && spells(file, stem));
      if (new Set(writers.map((file) => path.dirname(file))).size === 1) origin = writers[0];
    }
    return origin ? [{ start, end, text: written(token, rebased(url, path.dirname(origin), entryFolder)) }] : [];
  });
}
