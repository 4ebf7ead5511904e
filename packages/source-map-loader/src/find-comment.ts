import { outsideLiterals } from "./literals.ts";

export interface MapComment {
  start: number;
  end: number;
  /** Up to the first space or quote. */
  url: string;
  /** The URL with whatever follows it in the comment: some compilers do not escape a file name's spaces. */
  wholeText: string;
}

const KEYWORD = "sourceMappingURL";
const BLANK = /[^\S\r\n]/;
const EQUALS = /[^\S\r\n]*=[^\S\r\n]*/y;
const BLANKS = /[^\S\r\n]*/y;
const END_OF_COMMENT = /[\r\n]|\*\/|$/g;
const END_OF_URL = /[\s'"]|$/;
const MAY_CLOSE_LITERAL = /["'`<]/g;

function after(pattern: RegExp, source: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(source) ? pattern.lastIndex : undefined;
}

function beforeBlanks(source: string, offset: number): number {
  while (offset > 0 && BLANK.test(source[offset - 1]!)) offset--;
  return offset;
}

/** Where the `//#` or `/*#` before a keyword starts, if there is one. Old compilers write `@` for `#`. */
function openerBefore(source: string, keyword: number): number | undefined {
  const mark = beforeBlanks(source, keyword) - 1;
  if (source[mark] !== "#" && source[mark] !== "@") return undefined;
  const start = beforeBlanks(source, mark) - 2;
  const opens = source[start] === "/" && (source[start + 1] === "/" || source[start + 1] === "*");
  return opens && after(EQUALS, source, keyword + KEYWORD.length) !== undefined ? start : undefined;
}

/** The starts of all that look like the comment, last first. */
function* openers(source: string): Generator<number, undefined> {
  for (let at = source.lastIndexOf(KEYWORD); at > 0; at = source.lastIndexOf(KEYWORD, at - 1)) {
    const start = openerBefore(source, at);
    if (start !== undefined) yield start;
  }
}

function commentAt(source: string, opener: number): MapComment | undefined {
  const urlStart = after(EQUALS, source, source.indexOf(KEYWORD, opener) + KEYWORD.length)!;
  END_OF_COMMENT.lastIndex = urlStart;
  const { index: textEnd, 0: closer } = END_OF_COMMENT.exec(source)!;
  const wholeText = source.slice(urlStart, textEnd).trimEnd();
  const url = wholeText.slice(0, wholeText.search(END_OF_URL));
  const isBlock = source[opener + 1] === "*";
  if (url === "" || (isBlock && closer !== "*/")) return undefined;

  let start = opener;
  // `///# …`: the first slash cannot stay behind, unless it closes an earlier comment.
  if (!isBlock && source[start - 1] === "/" && isAtLineStart(source, start - 1)) start--;
  const end = after(BLANKS, source, isBlock ? textEnd + closer.length : textEnd)!;
  // Further up, the line break stays: the map counts it, and the code may need it.
  const isLast = end < source.length && source.slice(end).trim() === "";
  return { start, end: isLast ? end + 1 : end, url, wholeText };
}

function isAtLineStart(source: string, offset: number): boolean {
  return "\r\n".includes(source[beforeBlanks(source, offset) - 1] ?? "\n");
}

/** Spares nearly every file the tokenizer: a literal that spans lines has to be closed further on. */
function isSurelyComment(source: string, start: number): boolean {
  return isAtLineStart(source, start) && after(MAY_CLOSE_LITERAL, source, start) === undefined;
}

/** The last `sourceMappingURL` comment of a script or a stylesheet. */
export async function findMapComment(source: string, file: string): Promise<MapComment | undefined> {
  const last = openers(source).next().value;
  if (last === undefined) return undefined;
  const comment = commentAt(source, last);
  if (!comment || isSurelyComment(source, last)) return comment;
  const real = (await outsideLiterals(source, file, [...openers(source)].reverse())).at(-1);
  return real === undefined ? undefined : commentAt(source, real);
}
