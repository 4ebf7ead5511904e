import { TextError } from "@loadwright/loader-kit";
import { tokenize, tokenTypes } from "css-tree/tokenizer";
import { unescapeCss } from "./escapes.ts";

export const T = { ...tokenTypes };

const BACKSLASH = 0x5c;

function isEscaped(source: string, offset: number): boolean {
  let start = offset;
  while (source.charCodeAt(start - 1) === BACKSLASH) start--;
  return (offset - start) % 2 === 1;
}

function endOfString(source: string, start: number): number {
  const quote = source[start]!;
  let end = source.indexOf(quote, start + 1);
  while (end >= 0 && isEscaped(source, end)) end = source.indexOf(quote, end + 1);
  if (end < 0) throw new TextError(`This string is never closed. Add the missing ${quote}.`, start);
  return end + 1;
}

/** Leaves the tokenizer, which cannot be told to stop. */
const RESTART = Symbol("restart");

/** A stylesheet's tokens, addressed by index. The index `count` is an end-of-file token. */
export class Tokens {
  readonly source: string;
  count = 0;
  private types: Uint8Array;
  private starts: Uint32Array;

  constructor(source: string) {
    this.source = source;
    this.types = new Uint8Array((source.length >> 1) + 16);
    this.starts = new Uint32Array(this.types.length);
    let from = 0;
    while (from < source.length) from = this.read(from);
    this.starts[this.count] = this.starts[this.count + 1] = source.length;
    this.checkLastToken();
  }

  private read(from: number): number {
    try {
      tokenize(this.source.slice(from), (type, start) => {
        if (this.count + 3 > this.types.length) this.grow();
        this.starts[this.count] = from + start;
        this.types[this.count++] = type === T.BadString ? T.String : type;
        // url("data:image/svg+xml,⏎<svg…"): a line break ends a string, but css-loader has always let it go on.
        if (type === T.BadString) throw RESTART;
      });
      return this.source.length;
    } catch (signal) {
      if (signal !== RESTART) throw signal;
      return endOfString(this.source, this.start(this.count - 1));
    }
  }

  private grow(): void {
    const { types, starts } = this;
    (this.types = new Uint8Array(types.length * 2)).set(types);
    (this.starts = new Uint32Array(types.length * 2)).set(starts);
  }

  /** The tokenizer closes whatever is open at the end of the file, which would swallow the rest of a bundle. */
  private checkLastToken(): void {
    const last = this.count - 1;
    const [type, start] = [this.type(last), this.start(last)];
    if (type === T.String) endOfString(this.source, start);
    if (type === T.Comment && !this.source.includes("*/", start + 2)) {
      throw new TextError("This comment is never closed. Add the missing */.", start);
    }
    if (this.isUnquotedUrl(last) && (!this.source.endsWith(")") || isEscaped(this.source, this.source.length - 1))) {
      throw new TextError("This url( is never closed. Add the missing ).", start);
    }
  }

  type(index: number): number {
    return this.types[index] ?? T.EOF;
  }

  start(index: number): number {
    return this.starts[index] ?? 0;
  }

  end(index: number): number {
    return this.start(index + 1);
  }

  /** The source of the tokens from `from` up to `to`. */
  text(from: number, to: number = from + 1): string {
    return this.source.slice(this.start(from), this.start(to));
  }

  /** The lower-case name of an identifier, function or at-keyword. */
  keyword(index: number): string {
    const type = this.type(index);
    const start = this.start(index) + (type === T.AtKeyword ? 1 : 0);
    return unescapeCss(this.source.slice(start, this.end(index) - (type === T.Function ? 1 : 0))).toLowerCase();
  }

  stringValue(index: number): string {
    return unescapeCss(this.source.slice(this.start(index) + 1, this.end(index) - 1));
  }

  is(index: number, type: number, keyword: string): boolean {
    return this.type(index) === type && this.keyword(index) === keyword;
  }

  isUnquotedUrl(index: number): boolean {
    return this.type(index) === T.Url || this.type(index) === T.BadUrl;
  }

  isBlank(index: number): boolean {
    return this.type(index) === T.WhiteSpace || this.type(index) === T.Comment;
  }

  opensParenthesis(index: number): boolean {
    return this.type(index) === T.Function || this.type(index) === T.LeftParenthesis;
  }

  /** The first token at or after `index` that is neither white space nor a comment. */
  skipBlank(index: number): number {
    while (this.isBlank(index)) index++;
    return index;
  }

  /** Moves the end of a range back over white space and comments. */
  trimEnd(from: number, to: number): number {
    while (to > from && this.isBlank(to - 1)) to--;
    return to;
  }

  /** The `)` that closes the function or parenthesis at `open`, or `limit` if none comes before it. */
  closingParenthesis(open: number, limit: number): number {
    for (let index = open + 1, depth = 1; index < limit; index++) {
      if (this.opensParenthesis(index)) depth++;
      else if (this.type(index) === T.RightParenthesis && --depth === 0) return index;
    }
    return limit;
  }

  /** The indexes in a range that are neither white space nor comments. */
  significant(from: number, to: number): number[] {
    const indexes: number[] = [];
    for (let index = from; index < to; index++) if (!this.isBlank(index)) indexes.push(index);
    return indexes;
  }
}
