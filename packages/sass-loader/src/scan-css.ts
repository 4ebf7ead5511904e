import { createRequire } from "node:module";

interface Range {
  start: number;
  end: number;
}

/** A reference to a file. The range is a `url(…)` without quotes, or a string. */
export interface UrlToken extends Range {
  url: string;
  isString: boolean;
  /** It follows a `webpackIgnore` comment. */
  isIgnored: boolean;
  /** Where its declaration starts, then the rules around it from the inside out. */
  enclosing: number[];
}

/** Text that is shown to the reader, or names a font. */
export interface TextToken extends Range {
  inCustomProperty: boolean;
}

export interface Scanned {
  urls: UrlToken[];
  texts: TextToken[];
}

type TokenName = "Ident" | "Function" | "AtKeyword" | "String" | "Url" | "WhiteSpace" | "Comment" | "Semicolon";
type Bracket = `${"Left" | "Right"}${"Parenthesis" | "CurlyBracket"}`;

interface Tokenizer {
  tokenTypes: Record<TokenName | Bracket, number>;
  tokenize: (css: string, onToken: (type: number, start: number, end: number) => void) => void;
}

type Decoders = Record<"string" | "url", { decode: (text: string) => string }>;

const require = createRequire(import.meta.url);

const TAKES_URL = /^(?:url|(?:-webkit-)?image-set)\($/i;
/** What CSS Modules hand to JavaScript, which would see an escape as it is written. */
const MODULES_SYNTAX = /^(?::export|:import|@value|composes)\b/;

export function scanCss(css: string): Scanned {
  const { tokenize, tokenTypes: Token } = require("css-tree/tokenizer") as Tokenizer;
  const scanned: Scanned = { urls: [], texts: [] };
  const rules: number[] = [];
  const functions: string[] = [];
  let statement = -1;
  let isIgnored = false;

  const opens = (start: number | undefined, pattern: RegExp): boolean =>
    start !== undefined && pattern.test(css.slice(start, start + 16));

  function addUrl(start: number, end: number, isString: boolean): void {
    if (opens(statement, /^@(?:namespace|supports)/i)) return;
    const decoders = require("css-tree/utils") as Decoders;
    const url = decoders[isString ? "string" : "url"].decode(css.slice(start, end));
    scanned.urls.push({ start, end, url, isString, isIgnored, enclosing: [statement, ...rules.toReversed()] });
  }

  function addText(start: number, end: number): void {
    if (opens(statement, MODULES_SYNTAX) || opens(rules.at(-1), MODULES_SYNTAX)) return;
    scanned.texts.push({ start, end, inCustomProperty: css.startsWith("--", statement) });
  }

  tokenize(css, (type, start, end) => {
    if (type === Token.WhiteSpace) return;
    if (type === Token.Comment) {
      isIgnored ||= /webpackIgnore:\s*true/.test(css.slice(start, end));
      return;
    }
    if (statement < 0) statement = start;
    switch (type) {
      case Token.Function:
      case Token.LeftParenthesis:
        functions.push(css.slice(start, end));
        break;
      case Token.RightParenthesis:
        functions.pop();
        break;
      case Token.Url:
        addUrl(start, end, false);
        break;
      case Token.String:
        if (functions.length ? TAKES_URL.test(functions.at(-1)!) : opens(statement, /^@import/i))
          addUrl(start, end, true);
        else addText(start, end);
        break;
      case Token.Ident:
        if (start > statement && opens(statement, /^font(?:-family)?:/i)) addText(start, end);
        break;
      case Token.LeftCurlyBracket:
      case Token.RightCurlyBracket:
      case Token.Semicolon:
        if (type === Token.LeftCurlyBracket) rules.push(statement);
        else if (type === Token.RightCurlyBracket) rules.pop();
        [statement, isIgnored, functions.length] = [-1, false, 0];
    }
  });
  return scanned;
}
