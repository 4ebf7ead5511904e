import path from "node:path";
import { unescape } from "node:querystring";
import { pathToFileURL } from "node:url";
import { normalizeMap, pathOfFileUrl, type SourceMap } from "@loadwright/loader-kit";
import type { ProcessOptions, Result } from "postcss";

/** PostCSS's `map` option, from the user's, the loader's `sourceMap`, and the map that came with the input. */
export function mapOption(
  { map, from }: ProcessOptions & { from: string },
  wanted: boolean,
  incoming: SourceMap | undefined,
): ProcessOptions["map"] {
  if (!map && !wanted) return false;
  const options = { ...(wanted && { inline: false, annotation: false }), ...(map === true ? { inline: true } : map) };
  if (!incoming) return options;
  // An index map has its sources in its sections, which PostCSS reads by itself.
  if (!incoming.sources) return { ...options, prev: incoming };
  const previous = normalizeMap(incoming, from);
  // PostCSS reads sources as URLs. One that is written into the CSS has to be relative. So does the file's own:
  // PostCSS names it that way for the places that the incoming map lacks, and would list it twice.
  const toUrl = (file: string): string =>
    wanted && !options.inline && file !== from ? pathToFileURL(file).href : relativeUrl(path.dirname(from), file);
  const sources = previous.sources.map((source) => (path.isAbsolute(source) ? toUrl(source) : source));
  return { ...options, prev: { ...previous, sources } };
}

/** Spelt as PostCSS spells it. */
function relativeUrl(folder: string, file: string): string {
  return encodeURI(path.relative(folder, file).split(path.sep).join("/")).replace(/[#?]/g, encodeURIComponent);
}

/** A source of PostCSS's map, which is a URL relative to the output's folder, as a path. */
export function sourceToPath(source: string, folder: string, index: number, platform: typeof path = path): string {
  if (source.startsWith("file:")) return pathOfFileUrl(source, { windows: platform.sep === "\\" });
  if (/^[a-z][a-z\d+.-]+:/i.test(source)) return source;
  const name = unescape(source);
  // CSS that a plugin parsed from a string has a random name, which would differ in every build.
  if (name.startsWith("<input css ")) return `<input css ${index}>`;
  return name === "<no source>" ? name : platform.resolve(folder, name);
}

export function mapOfResult({ map, opts }: Result, from: string): SourceMap | undefined {
  if (!map) return undefined;
  const { file: _file, sourceRoot: _root, sources, ...rest } = map.toJSON();
  const folder = path.dirname(opts.to ?? from);
  return { ...rest, version: 3, sources: sources.map((source, index) => sourceToPath(source, folder, index)) };
}
