import { unescapeCss } from "./escapes.ts";
import { T, tokenize } from "./tokenize.ts";

/** In tokens. */
const DISTANT = 32;

/** A stylesheet's tokens, addressed by index. The index `count` is an end-of-file token. */
export class Tokens {
  readonly source: string;
  readonly count: number;
  readonly types: Uint8Array;
  private readonly starts: Uint32Array;
  /** Found on the way to an outer `)`, so that nested functions are not searched once per level. */
  private distantClosers: Map<number, number> | undefined;

  constructor(source: string) {
    const table = tokenize(source);
    this.source = source;
    this.count = table.count;
    this.types = table.types;
    this.starts = table.starts;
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
    const known = this.distantClosers?.get(open);
    if (known !== undefined) return Math.min(known, limit);
    const inner: number[] = [];
    for (let index = open + 1; index < limit; index++) {
      if (this.opensParenthesis(index)) inner.push(index);
      else if (this.type(index) === T.RightParenthesis) {
        const opener = inner.pop();
        if (opener === undefined) return index;
        if (index - opener > DISTANT) (this.distantClosers ??= new Map<number, number>()).set(opener, index);
      }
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
