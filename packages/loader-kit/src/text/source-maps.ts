import { createRequire, SourceMap as MapIndex, type SourceMapPayload } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type Remapping from "@jridgewell/remapping";
import type MagicString from "magic-string";
import type { Place, Position } from "./positions.ts";

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: (string | null)[];
  names: string[];
  mappings: string;
  sourceRoot?: string;
  file?: string;
}

/** Replaces the text from `start` up to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Chaining takes some hundred bytes for each mapping, so a longer text gets one for each line and each edit. */
const MAX_CHAINED_BY_WORD = 4 * 2 ** 20;

/** Two letters at least, so that a Windows drive is no scheme. */
const URL_SCHEME = /^[a-z][a-z\d+.-]+:/i;

/** A `file:` URL from another system, as with a host's name, is no path here and stays a URL. */
export function pathOfFileUrl(url: string, options?: { windows: boolean }): string {
  try {
    return fileURLToPath(url, options);
  } catch {
    return url;
  }
}

/** Makes every source that is a file an absolute path, the form in which loaders hand maps on. */
export function normalizeMap(map: SourceMap, resourcePath: string): SourceMap {
  const { sourceRoot, file: _file, ...rest } = map;
  const sources = map.sources.map((source) => {
    const rooted = sourceRoot && !URL_SCHEME.test(source) && !path.isAbsolute(source);
    const full = rooted ? `${sourceRoot.replace(/\/$/, "")}/${source}` : (source ?? "");
    if (full.startsWith("file:")) return pathOfFileUrl(full);
    return URL_SCHEME.test(full) ? full : path.resolve(path.dirname(resourcePath), full);
  });
  return { ...rest, sources };
}

export function originalPlace(map: SourceMap, position: Position, resourcePath: string): Place | undefined {
  const normalized = normalizeMap(map, resourcePath);
  const entry = new MapIndex(normalized as SourceMapPayload).findEntry(position.line - 1, position.column - 1);
  if (!("originalSource" in entry) || entry.generatedLine !== position.line - 1 || !entry.originalSource) return;
  return {
    file: entry.originalSource,
    line: entry.originalLine + 1,
    column: entry.originalColumn + 1,
    source: map.sourcesContent?.[normalized.sources.indexOf(entry.originalSource)] ?? undefined,
  };
}

/** Chains a loader's own map, which has one source, onto the map that came with its input. */
export function composeMaps(own: SourceMap, incoming: SourceMap | undefined, resourcePath: string): SourceMap {
  if (!incoming) return own;
  const remapping = createRequire(import.meta.url)("@jridgewell/remapping") as typeof Remapping;
  const { sources, ...earlier } = normalizeMap(incoming, resourcePath);
  // Sources travel as numbers, because the library would treat file paths as URLs.
  const numbered = { ...earlier, version: 3 as const, sources: sources.map((_, index) => String(index)) };
  const composed = remapping([{ ...own, version: 3, sources: [""] }, numbered], () => null);
  return {
    version: 3,
    sources: composed.sources.map((index) => sources[Number(index)]!),
    sourcesContent: composed.sourcesContent,
    names: composed.names,
    mappings: composed.mappings as string,
  };
}

/** Edits are in order and do not overlap. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = "";
  let at = 0;
  for (const { start, end, text } of edits) {
    result += source.slice(at, start) + text;
    at = end;
  }
  return result + source.slice(at);
}

/**
 * The map of `applyEdits(source, edits)`, chained onto the incoming map. It has a mapping at every word or,
 * for a smaller map, at the given offsets.
 */
export function mapEdits(
  input: { source: string; map?: SourceMap | undefined },
  edits: readonly Edit[],
  resourcePath: string,
  offsets?: readonly number[],
): SourceMap {
  const Editor = createRequire(import.meta.url)("magic-string") as typeof MagicString;
  const editor = new Editor(input.source);
  for (const { start, end, text } of edits) {
    if (start === end) editor.appendLeft(start, text);
    else editor.update(start, end, text);
  }
  for (const offset of offsets ?? []) editor.addSourcemapLocation(offset);
  const { mappings } = editor.generateMap({
    hires: offsets || (input.map && input.source.length > MAX_CHAINED_BY_WORD) ? false : "boundary",
  });
  const own = { version: 3, sources: [resourcePath], sourcesContent: [input.source], names: [], mappings };
  return composeMaps(own, input.map, resourcePath);
}
