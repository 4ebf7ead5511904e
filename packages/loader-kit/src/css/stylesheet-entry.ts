import { SourceMap as MapIndex, type SourceMapPayload } from "node:module";
import type { Callback, LoaderContext } from "../host/loader-context.ts";
import { decodeText, STYLESHEET_DECODING } from "../loader/decode.ts";
import type { LoaderInput } from "../loader/define-loader.ts";
import { callOption } from "../messages/crashes.ts";
import { kind, option } from "../options/option-schema.ts";
import { returnedText } from "../options/returned-text.ts";
import { positionAt, type Place, type Position } from "../text/positions.ts";
import { normalizeMap, type SourceMap } from "../text/source-maps.ts";

export type AdditionalData = string | Callback<[content: string, loader: LoaderContext], string | Promise<string>>;

/** The options that the loaders of stylesheet compilers have in common. */
export const compilerFields = {
  additionalData: option(
    kind.either(kind.string, kind.func<Exclude<AdditionalData, string>>("(content, loaderContext) => string")),
    "Code to put before each entry file, or a function, which may be async, that gives the whole text.",
  ),
  sourceMap: option(kind.boolean, "Make a source map.", { defaultText: "follows `devtool`" }),
};

/** What a stylesheet compiler is given, and the way back from there to what the author wrote. */
export interface StylesheetEntry {
  text: string;
  /** False when a position in `text` is that position in the file. */
  isAltered: boolean;
  /** Undefined for a position in text that `additionalData` added. */
  authorsPlace: (position: Position) => Place | undefined;
}

const isBefore = (a: Position, b: Position): boolean => a.line < b.line || (a.line === b.line && a.column < b.column);

function throughMap(map: SourceMap, file: string): (position: Position) => Place | undefined {
  const normalized = normalizeMap(map, file);
  const index = new MapIndex(normalized as SourceMapPayload);
  return ({ line, column }) => {
    const found = index.findEntry(line - 1, column - 1);
    if (!("originalSource" in found) || found.generatedLine !== line - 1 || !found.originalSource) return undefined;
    return {
      file: found.originalSource,
      line: found.originalLine + 1,
      column: found.originalColumn + column - found.generatedColumn,
      source: map.sourcesContent?.[normalized.sources.indexOf(found.originalSource)] ?? undefined,
    };
  };
}

/** Decodes a loader's input and applies `additionalData`. */
export async function readStylesheetEntry(
  loader: LoaderContext,
  input: LoaderInput,
  additionalData: AdditionalData | undefined,
  limits: { maxBytes?: number } = {},
): Promise<StylesheetEntry> {
  const file = loader.resourcePath;
  const content = decodeText(loader, input.content, { ...STYLESHEET_DECODING, ...limits });
  let text =
    additionalData === undefined || typeof additionalData === "function" ? content : `${additionalData}\n${content}`;
  if (typeof additionalData === "function")
    text = returnedText("additionalData", await callOption("additionalData", () => additionalData(content, loader)));

  const offset = text.lastIndexOf(content);
  // A function that rewrote the content leaves no way back, so its text stands for the file.
  if (offset < 0) return { text, isAltered: false, authorsPlace: (position) => ({ ...position, file, source: text }) };

  const start = positionAt(text, offset);
  const end = offset + content.length < text.length ? positionAt(text, offset + content.length) : undefined;
  const earlier = input.map?.mappings ? throughMap(input.map, file) : undefined;
  function authorsPlace(position: Position): Place | undefined {
    if (isBefore(position, start) || (end && isBefore(end, position))) return undefined;
    const column = position.line === start.line ? position.column - start.column + 1 : position.column;
    const inContent = { line: position.line - start.line + 1, column };
    return earlier?.(inContent) ?? { ...inContent, file, source: content };
  }
  return { text, isAltered: text !== content || earlier !== undefined, authorsPlace };
}

/** The place to name in a message about a position in the entry's text. */
export function placeInEntry(entry: StylesheetEntry, position: Position): Place {
  return entry.authorsPlace(position) ?? { ...position, file: "additionalData", source: entry.text };
}

/** Makes a compiler's map, whose sources are absolute, point at what the author wrote and not at the entry's text. */
export async function retraceEntry(map: SourceMap, entry: StylesheetEntry, file: string): Promise<SourceMap> {
  const entryIndex = map.sources.indexOf(file);
  if (!entry.isAltered || entryIndex < 0) return map;
  const { decode, encode } = await import("@jridgewell/sourcemap-codec");
  const sources = [...map.sources];
  const sourcesContent = sources.map((_, index) => map.sourcesContent?.[index] ?? null);
  const lines = decode(map.mappings);
  const retraced = new Map<string, number>();

  for (const segment of lines.flat()) {
    if (segment.length === 1 || segment[1] !== entryIndex) continue;
    // Added code maps to the file's start: resolve-url-loader fails on a url() that has no mapping.
    const place = entry.authorsPlace({ line: segment[2] + 1, column: segment[3] + 1 }) ?? { file, line: 1, column: 1 };
    if (!retraced.has(place.file))
      retraced.set(place.file, place.file === file ? entryIndex : sources.push(place.file) - 1);
    const index = retraced.get(place.file)!;
    if (place.source !== undefined) sourcesContent[index] = place.source;
    [segment[1], segment[2], segment[3]] = [index, place.line - 1, place.column - 1];
  }
  return {
    ...map,
    sources,
    sourcesContent: Array.from(sources, (_, index) => sourcesContent[index] ?? null),
    mappings: encode(lines),
  };
}
