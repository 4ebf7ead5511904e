// The tokenizer of CSS Syntax Level 3, as one loop over a table. A build reads most CSS once, before the engine has
// optimised anything, and this form is optimised soonest. A test holds it to css-tree's tokens.
import { TextError } from "../text/positions.ts";

export const T = {
  EOF: 0,
  Ident: 1,
  Function: 2,
  AtKeyword: 3,
  Hash: 4,
  String: 5,
  /** `url(…)` without quotes, whatever is in it. */
  Url: 6,
  Delim: 7,
  Number: 8,
  /** A number with a unit or a percent sign. */
  Dimension: 9,
  WhiteSpace: 10,
  Comment: 11,
  Colon: 12,
  Semicolon: 13,
  Comma: 14,
  LeftSquareBracket: 15,
  RightSquareBracket: 16,
  LeftParenthesis: 17,
  RightParenthesis: 18,
  LeftCurlyBracket: 19,
  RightCurlyBracket: 20,
} as const;

const BACKSLASH = 0x5c;
const HYPHEN = 0x2d;
const PLUS = 0x2b;
const DOT = 0x2e;
const STAR = 0x2a;
const PERCENT = 0x25;
const SLASH = 0x2f;
const HASH = 0x23;
const AT = 0x40;
const OPEN = 0x28;
const LOWER_U = 0x75;
const CR = 0x0d;
const LF = 0x0a;
const FF = 0x0c;
/** Stands for what lies past the end: a character of no class. */
const END = 0x7f;

/** The token that a character starts, before any look ahead. */
const STARTS = new Uint8Array(0x10000).fill(T.Ident).fill(T.Delim, 1, 0x80);
const IS_NAME = new Uint8Array(0x10000).fill(1).fill(0, 1, 0x80);
for (const [characters, type] of [
  ["abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_", T.Ident],
  ["0123456789", T.Number],
  [" \t\n\r\f", T.WhiteSpace],
  ["\"'", T.String],
] as const) {
  for (const character of characters) {
    STARTS[character.charCodeAt(0)] = type;
    IS_NAME[character.charCodeAt(0)] = type === T.Ident || type === T.Number ? 1 : 0;
  }
}
IS_NAME[HYPHEN] = 1;
for (const [index, character] of Array.from(":;,[](){}").entries()) STARTS[character.charCodeAt(0)] = T.Colon + index;

function codeAt(source: string, offset: number): number {
  return offset < source.length ? source.charCodeAt(offset) : END;
}

function isEscape(source: string, offset: number): boolean {
  if (codeAt(source, offset) !== BACKSLASH || offset + 1 >= source.length) return false;
  const next = source.charCodeAt(offset + 1);
  return next !== LF && next !== CR && next !== FF;
}

const HEX_ESCAPE = /[\da-f]{1,6}(?:\r\n|[ \t\n\r\f])?/iy;

function endOfName(source: string, offset: number): number {
  for (;;) {
    while (offset < source.length && IS_NAME[source.charCodeAt(offset)] === 1) offset++;
    if (!isEscape(source, offset)) return offset;
    HEX_ESCAPE.lastIndex = offset + 1;
    offset = HEX_ESCAPE.test(source) ? HEX_ESCAPE.lastIndex : offset + 2;
  }
}

function startsName(source: string, offset: number): boolean {
  if (codeAt(source, offset) === HYPHEN && codeAt(source, ++offset) === HYPHEN) return true;
  return STARTS[codeAt(source, offset)] === T.Ident || isEscape(source, offset);
}

function endOfRun(source: string, offset: number, type: number): number {
  while (offset < source.length && STARTS[source.charCodeAt(offset)] === type) offset++;
  return offset;
}

const isDigit = (source: string, offset: number): boolean => STARTS[codeAt(source, offset)] === T.Number;

function afterSign(source: string, offset: number): number {
  const code = codeAt(source, offset);
  return code === PLUS || code === HYPHEN ? offset + 1 : offset;
}

/** Gives `start` if no number stands there. */
function endOfNumber(source: string, start: number): number {
  const digits = afterSign(source, start);
  let end = endOfRun(source, digits, T.Number);
  if (codeAt(source, end) === DOT && isDigit(source, end + 1)) end = endOfRun(source, end + 1, T.Number);
  if (end === digits) return start;
  // 1e3 is a number, and 1em is not.
  const exponent = afterSign(source, end + 1);
  return (codeAt(source, end) | 0x20) === 0x65 && isDigit(source, exponent)
    ? endOfRun(source, exponent, T.Number)
    : end;
}

/** CSS closes whatever is open at the end of a file. In a bundle it would swallow the next file, so it is an error. */
function endOfEnclosed(source: string, start: number, from: number, closer: string, what: string): number {
  for (let end = source.indexOf(closer, from); end >= 0; end = source.indexOf(closer, end + 1)) {
    let backslashes = 0;
    while (closer !== "*/" && source.charCodeAt(end - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return end + closer.length;
  }
  throw new TextError(`This ${what} is never closed. Add the missing ${closer}.`, start);
}

function opensUnquotedUrl(source: string, start: number, end: number): boolean {
  // Most functions of three letters are var() and rgb().
  if (end - start !== 4 || (source.charCodeAt(start) | 0x20) !== LOWER_U) return false;
  if (source.slice(start, end).toLowerCase() !== "url(") return false;
  return STARTS[codeAt(source, endOfRun(source, end, T.WhiteSpace))] !== T.String;
}

export interface TokenTable {
  count: number;
  types: Uint8Array;
  /** Each token ends where the next one starts. */
  starts: Uint32Array;
}

export function tokenize(source: string): TokenTable {
  // Pages of these that are never written to cost no memory.
  const types = new Uint8Array(source.length + 2);
  const starts = new Uint32Array(source.length + 2);
  let count = 0;
  for (let start = 0, end = 1; start < source.length; start = end++) {
    const code = source.charCodeAt(start);
    let type = STARTS[code]!;
    if (type === T.WhiteSpace) end = endOfRun(source, end, T.WhiteSpace);
    // url("data:image/svg+xml,⏎<svg…"): a line break should end a string, but css-loader lets it go on.
    else if (type === T.String) end = endOfEnclosed(source, start, end, source[start]!, "string");
    else if (type === T.Ident || ((code === HYPHEN || code === BACKSLASH) && startsName(source, start))) {
      end = endOfName(source, start);
      type = T.Ident;
      if (codeAt(source, end) === OPEN) {
        type = opensUnquotedUrl(source, start, ++end) ? T.Url : T.Function;
        if (type === T.Url) end = endOfEnclosed(source, start, end, ")", "url(");
      }
    } else if (type === T.Number || code === DOT || code === HYPHEN || code === PLUS) {
      const number = endOfNumber(source, start);
      if (number > start) {
        end = startsName(source, number)
          ? endOfName(source, number)
          : number + Number(codeAt(source, number) === PERCENT);
        type = end > number ? T.Dimension : T.Number;
      }
    } else if (code === SLASH && codeAt(source, end) === STAR) {
      type = T.Comment;
      end = endOfEnclosed(source, start, end + 1, "*/", "comment");
    } else if (code === HASH || (code === AT && startsName(source, end))) {
      end = endOfName(source, end);
      if (end > start + 1) type = code === HASH ? T.Hash : T.AtKeyword;
    }
    types[count] = type;
    starts[count++] = start;
  }
  starts[count] = starts[count + 1] = source.length;
  return { count, types, starts };
}
