import { MAX_NESTING_DEPTH, TextError, type TextRange } from "@loadwright/loader-kit";
import { blockCommentAt, type Comment, type Syntax } from "./comment.ts";
import { stylesheetSyntax } from "./stylesheet.ts";

/** Functions whose argument may be plain text, in which `//` and `/*` start nothing. */
const URL_FUNCTION = /(?:(?:-\w+-)?url|url-prefix|domain)\(\s*(?![\s"'])/iy;
/** Functions whose argument is handed on as text, but for its strings and brackets. */
const TEXT_FUNCTION = /(?:expression|progid:[\w.]+)\(/iy;
const PLAIN_URL_PART = /[^\s"'$()\\#]+|#/y;
const URL_END = /\s*\)/y;
const CUSTOM_PROPERTY = /--[\w\u0080-\uffff-]*(?:[#@]\{[^{}]*\}[\w\u0080-\uffff-]*)*\s*:/y;
const WORD = /[\w\u0080-\uffff-]+/y;
const REST_OF_LINE = /[^\n\r\f]*/y;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** No CSS tokenizer reads `//`, or quotes inside the interpolation of a string: `"a#{f("b")}"`. */
class Scanner {
  readonly comments: Comment[] = [];
  readonly #source: string;
  readonly #isScss: boolean;
  /** Remembered, or URLs that nest would each be tried twice as often as the one around them. */
  readonly #expressionUrls = new Set<number>();
  #at = 0;
  #depth = 0;

  constructor(source: string, dialect: "scss" | "less") {
    this.#source = source;
    this.#isScss = dialect === "scss";
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    const matches = pattern.test(this.#source);
    if (matches) this.#at = pattern.lastIndex;
    return matches;
  }

  #nested(scan: () => void): void {
    if (++this.#depth > MAX_NESTING_DEPTH) {
      throw new TextError(`This nests deeper than ${MAX_NESTING_DEPTH} levels. Flatten it.`, this.#at);
    }
    scan();
    this.#depth--;
  }

  /** Passes an escape or an interpolation, which mean the same in code, strings and plain text. */
  #skipSpecial(): boolean {
    if (this.#source[this.#at] === "\\") this.#at += this.#source.startsWith("\r\n", this.#at + 1) ? 3 : 2;
    else if (this.#isScss && this.#source.startsWith("#{", this.#at)) {
      this.#at += 2;
      this.#nested(() => this.code("}"));
    } else return false;
    return true;
  }

  #skipString(): boolean {
    const start = this.#at;
    const quote = this.#source[start];
    if (quote !== '"' && quote !== "'" && (quote !== "`" || this.#isScss)) return false;
    for (this.#at++; this.#source[this.#at] !== quote;) {
      if (this.#at >= this.#source.length)
        throw new TextError(`This string is never closed. End it with ${quote}.`, start);
      if (!this.#skipSpecial()) this.#at++;
    }
    this.#at++;
    return true;
  }

  /** Sass takes an argument for a URL only if it can be one: `url($base + "/a)")` is an expression. */
  #skipSassUrl(): boolean {
    const [start, known] = [this.#at, this.comments.length];
    if (this.#expressionUrls.has(start)) return false;
    while (this.#skipSpecial() || this.#skip(PLAIN_URL_PART));
    if (this.#skip(URL_END)) return true;
    [this.#at, this.comments.length] = [start, known];
    this.#expressionUrls.add(start);
    return false;
  }

  /** Scans an expression up to and over its closing parenthesis. */
  #argument(allowsLineComment: boolean): void {
    for (let open = 1; open > 0 && this.#at < this.#source.length;) {
      if (this.#skipToken(allowsLineComment)) continue;
      const character = this.#source[this.#at++];
      open += Number(character === "(") - Number(character === ")");
    }
  }

  #textArgument(hasStrings: boolean): void {
    for (let open = 1; open > 0 && this.#at < this.#source.length;) {
      if (this.#skipSpecial()) continue;
      // After a bracket, as in `url(map.get($a, "b)"))`, this is an expression; in `url(it's.png)` it is not.
      if ((hasStrings || open > 1) && this.#skipString()) continue;
      const character = this.#source[this.#at++];
      if (character === "(") open++;
      else if (character === ")") open--;
    }
  }

  #skipComment(allowsLine: boolean): boolean {
    const start = this.#at;
    if (this.#source.startsWith("/*", start)) this.comments.push(blockCommentAt(this.#source, start));
    else if (allowsLine && this.#source.startsWith("//", start) && this.#skip(REST_OF_LINE)) {
      this.comments.push({ kind: "line", start, end: this.#at });
    } else return false;
    this.#at = this.comments.at(-1)!.end;
    return true;
  }

  /** Sass hands a custom property's value on as text, so there `//` is no comment: `--home: https://a.example`. */
  #customPropertyValue(): void {
    const closers: string[] = [];
    while (this.#at < this.#source.length) {
      const character = this.#source[this.#at]!;
      if (closers.length === 0 && ";})".includes(character)) return;
      // Less does read a comment there, and a quote in it opens no string.
      const isLessComment = !this.#isScss && /\s/.test(this.#source[this.#at - 1]!);
      if (this.#skipToken(isLessComment)) continue;
      if (character === closers.at(-1)) closers.pop();
      else if (character in CLOSERS) closers.push(CLOSERS[character]!);
      this.#at++;
    }
  }

  #skipToken(allowsLineComment: boolean): boolean {
    if (this.#skip(TEXT_FUNCTION)) this.#textArgument(true);
    else if (!this.#skip(URL_FUNCTION)) {
      return this.#skip(WORD) || this.#skipSpecial() || this.#skipString() || this.#skipComment(allowsLineComment);
    } else if (!this.#isScss) this.#textArgument(false);
    else if (!this.#skipSassUrl()) this.#nested(() => this.#argument(allowsLineComment));
    return true;
  }

  /** Scans up to and over `closer`, or to the end. */
  code(closer?: "}"): void {
    let startsStatement = closer === undefined;
    while (this.#at < this.#source.length) {
      const character = this.#source[this.#at]!;
      if (character <= " ") this.#at++;
      else if (this.#skipComment(true)) continue;
      else if (startsStatement && this.#skip(CUSTOM_PROPERTY)) this.#customPropertyValue();
      else if (this.#skipToken(true)) startsStatement = false;
      else {
        this.#at++;
        if (character === closer) return;
        startsStatement = "{};".includes(character);
      }
    }
  }
}

/**
 * Sass reads a comment as white space, and Less looks at the one character before a selector's part or after a sign.
 * So a comment goes without a trace only beside punctuation, or where white space follows it in any case.
 */
function staysApart(source: string, { start, end }: TextRange): boolean {
  const [left = " ", right = " "] = [source[start - 1], source[end]];
  if (left === ":") return false;
  if (/[{;,(]/.test(left) || /[};,)]/.test(right)) return true;
  if (/[\s{]/.test(right)) return /[\s\w"')\]}%]/.test(left);
  let before = start;
  while (/\s/.test(source[before - 1] ?? "")) before--;
  return /[{;,(:]/.test(source[before - 1] ?? ";");
}

export function preprocessorSyntax(dialect: "scss" | "less"): Syntax {
  function findComments(source: string): Comment[] {
    const scanner = new Scanner(source, dialect);
    scanner.code();
    return scanner.comments;
  }
  return { ...stylesheetSyntax(staysApart), findComments };
}
