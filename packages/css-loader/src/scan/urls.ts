import { T, unescapeCss, type Tokens } from "@loadwright/loader-kit";
import { commentsBefore, type Statement } from "./statements.ts";

export interface UrlReference {
  /** Without CSS escapes and surrounding white space. */
  url: string;
  /** The range to replace: what is between the parentheses of `url()`, or a string with its quotes. */
  start: number;
  end: number;
  /** Where a message points. */
  offset: number;
  /** A bare string in `image-set()`, which must stay a string. */
  needsQuotes: boolean;
}

const IGNORE_COMMENT = /webpackIgnore:\s*(true|false)/;

/** What a comment says about ignoring, if anything. */
export function ignoreFlag(comment: string | undefined): boolean | undefined {
  const match = IGNORE_COMMENT.exec(comment ?? "");
  return match ? match[1] === "true" : undefined;
}

export function stringReference(tokens: Tokens, index: number, at: number = index): UrlReference {
  const text = tokens.text(index).slice(1, -1);
  // C:\img\a.png has no escapes.
  const url = (/^[a-z]:\\/i.test(text) ? text : unescapeCss(text)).trim();
  return {
    url,
    start: tokens.start(index),
    end: tokens.end(index),
    offset: tokens.start(at),
    needsQuotes: at === index,
  };
}

/** Reads `url(a.png)` or `url("a.png")`, if one starts at this token. */
export function urlReference(tokens: Tokens, index: number): UrlReference | undefined {
  if (tokens.type(index) === T.Url) {
    const offset = tokens.start(index);
    const [start, end] = [offset + "url(".length, tokens.end(index) - 1];
    return { url: unescapeCss(tokens.source.slice(start, end)).trim(), start, end, offset, needsQuotes: false };
  }
  if (!tokens.is(index, T.Function, "url")) return undefined;
  const argument = tokens.skipBlank(index + 1);
  return tokens.type(argument) === T.String ? stringReference(tokens, argument, index) : undefined;
}

/** Adds the URLs of a declaration, less those that a `webpackIgnore` comment exempts. */
export function collectUrls(tokens: Tokens, { first, end }: Statement, found: UrlReference[]): void {
  let ignoreAll: boolean | undefined;
  let depth = 0;
  let imageSetDepth = -1;
  for (let index = first; index < end; index++) {
    const type = tokens.types[index];
    let reference: UrlReference | undefined;
    if (type === T.LeftParenthesis) depth++;
    else if (type === T.RightParenthesis) {
      if (depth-- === imageSetDepth) imageSetDepth = -1;
    } else if (type === T.Function) {
      depth++;
      // Most functions are var() and colours, whose names need not be read.
      const name = "uUiI-\\".includes(tokens.source[tokens.start(index)]!) ? tokens.keyword(index) : "";
      if (name === "image-set" || name === "-webkit-image-set") imageSetDepth = depth;
      else if (name === "url") reference = urlReference(tokens, index);
    } else if (type === T.Url) reference = urlReference(tokens, index);
    // image-set("a.png" type("image/png")): only the first string is a URL.
    else if (type === T.String && depth === imageSetDepth) reference = stringReference(tokens, index);

    if (!reference) continue;
    ignoreAll ??= ignoreFlag(commentsBefore(tokens, first)[0]) ?? false;
    if (!(ignoreFlag(commentsBefore(tokens, index)[0]) ?? ignoreAll) && reference.url !== "") found.push(reference);
  }
}
