import { SourceMap as MapIndex, type SourceMapPayload } from "node:module";
import path from "node:path";
import { TextError } from "../text/positions.ts";
import type { SourceMap } from "../text/source-maps.ts";
import { unescapeCss } from "./escapes.ts";
import { T } from "./tokenize.ts";
import { Tokens } from "./tokens.ts";

/** A `url()`, or a string in `image-set()` or `@import`. */
export interface UrlUse {
  /** As `comparableUrl` gives it. */
  url: string;
  /** Without CSS escapes, but otherwise as it stands. */
  written: string;
  /** The range of the string, or of a whole `url(…)` that has none. */
  start: number;
  end: number;
  isImport: boolean;
  /** It follows a `webpackIgnore` comment. */
  isIgnored: boolean;
  /** The words before the braces of the rules around it, which outlast minifying and prefixing. */
  context: string;
  /** Where its text starts, then its declaration, then the rules around it from the inside out. */
  offsets: number[];
}

/** A use with the files that its offsets map to. It is plain data, so that it can leave a worker. */
export interface TracedUse extends Pick<UrlUse, "url" | "context"> {
  files: string[];
  /** The line in the first of them. */
  line?: number;
}

export interface MappedCss {
  css: string;
  /** With absolute sources. */
  map: SourceMap;
}

const TAKES_URL = new Set(["url", "image-set", "-webkit-image-set"]);

/** A URL's path, the same whether or not a minifier has dropped its `./`. */
export function comparableUrl(url: string): string {
  return path.posix.normalize(url.trim().split(/[?#]/, 1)[0]!);
}

function wordsOf(prelude: string): string {
  return (prelude.replace(/(?<![\w-])-(?:webkit|moz|ms|o)-/g, "").match(/[\w\u0080-\uffff-]+/g) ?? []).join(" ");
}

function scan(tokens: Tokens): UrlUse[] {
  const uses: UrlUse[] = [];
  const rules: { first: number; brace: number }[] = [];
  const functions: string[] = [];
  let first = -1;
  let isIgnored = false;

  function add(index: number, url: string): void {
    uses.push({
      url: comparableUrl(url),
      written: url.trim(),
      start: tokens.start(index),
      end: tokens.end(index),
      isImport: tokens.is(first, T.AtKeyword, "import"),
      isIgnored,
      context: rules.map((rule) => wordsOf(tokens.text(rule.first, rule.brace))).join("{"),
      offsets: [index, first, ...rules.map((rule) => rule.first).reverse()].map((at) => tokens.start(at)),
    });
  }

  for (let index = 0; index < tokens.count; index++) {
    if (tokens.type(index) === T.Comment) isIgnored ||= /webpackIgnore:\s*true/.test(tokens.text(index));
    if (tokens.isBlank(index)) continue;
    if (first < 0) first = index;
    const type = tokens.type(index);
    if (tokens.opensParenthesis(index)) functions.push(tokens.keyword(index));
    else if (type === T.RightParenthesis) functions.pop();
    else if (type === T.Url) add(index, unescapeCss(tokens.text(index).slice("url(".length, -1)));
    else if (type === T.String) {
      const isUrl = functions.length > 0 ? TAKES_URL.has(functions.at(-1)!) : tokens.is(first, T.AtKeyword, "import");
      if (isUrl) add(index, tokens.stringValue(index));
    } else if (type === T.LeftCurlyBracket || type === T.RightCurlyBracket || type === T.Semicolon) {
      if (type === T.LeftCurlyBracket) rules.push({ first, brace: index });
      else if (type === T.RightCurlyBracket) rules.pop();
      [first, isIgnored, functions.length] = [-1, false, 0];
    }
  }
  return uses;
}

/** None for text that is not CSS, which is for the loader that reads it to report. */
export function urlUses(css: string): UrlUse[] {
  try {
    return scan(new Tokens(css));
  } catch (error) {
    if (error instanceof TextError) return [];
    throw error;
  }
}

function lineOf(offset: number, lineStarts: readonly number[]): number {
  let [low, high] = [0, lineStarts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (lineStarts[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function traceUses({ css, map }: MappedCss): TracedUse[] {
  const index = new MapIndex(map as SourceMapPayload);
  const lineStarts = [0, ...Array.from(css.matchAll(/\n/g), (match) => match.index + 1)];
  function originAt(offset: number): { file: string; line: number }[] {
    const line = lineOf(offset, lineStarts);
    const found = index.findEntry(line, offset - lineStarts[line]!);
    return "originalSource" in found && found.originalSource
      ? [{ file: found.originalSource, line: found.originalLine + 1 }]
      : [];
  }
  return urlUses(css).map(({ url, context, offsets }) => {
    const origins = offsets.flatMap(originAt);
    return { url, context, files: [...new Set(origins.map(({ file }) => file))], line: origins[0]?.line };
  });
}
