// A stylesheet, less all that clean-css is known to rewrite rightly. If minifying keeps the outline, nothing was lost.
import { T, Tokens } from "@loadwright/loader-kit";

/** The functions whose arguments clean-css understands. */
const CLASSIC_FUNCTION =
  /^(?:url|format|local|rect|rgba?|hsla?|cubic-bezier|blur|drop-shadow|.*gradient|(?:translate|rotate|scale|skew|matrix)\w*)$/;
/** Declarations that only Internet Explorer reads, and those with no value. */
const DEAD_DECLARATION = /^[*_]|\\9|progid:|^(?:-ms-)?filter\s*:\s*(?:alpha|chroma)\(|^\w[\w-]*\s*:$/i;
/** An empty `@layer` still sets the order of layers, and empty `@keyframes` still fire events. */
const MATTERS_WHEN_EMPTY = /^(?:@layer|@keyframes|--)/i;
const WORDS = new Set<number>([T.Ident, T.Number, T.Dimension, T.Hash]);

function spelling(tokens: Tokens, index: number): string {
  const [type, text] = [tokens.type(index), tokens.text(index)];
  if (type === T.String) return tokens.stringValue(index);
  if (type === T.Url) return text.slice("url(".length, -1).trim();
  if (type !== T.Number && type !== T.Dimension) return text;
  return text.replace(/^[+-]?[\d.]+/, (digits) => (digits[0] === "+" ? "+" : "") + String(Number(digits)));
}

/** Whether white space before this token can mean something, as a descendant combinator does. */
function spaceMatters(tokens: Tokens, left: number, right: number): boolean {
  const endsPart = WORDS.has(tokens.type(left)) || ")]*&".includes(tokens.text(left));
  const startsPart =
    WORDS.has(tokens.type(right)) || tokens.type(right) === T.Function || ".:[*&".includes(tokens.text(right));
  return endsPart && startsPart;
}

/** The tokens of a range, without their choice of quotes, zeros and white space. */
function canonical(tokens: Tokens, from: number, to: number): string {
  let text = "";
  let previous: number | undefined;
  for (let index = tokens.skipBlank(from); index < to; index = tokens.skipBlank(index + 1)) {
    if (previous !== undefined && previous < index - 1 && spaceMatters(tokens, previous, index)) text += " ";
    const isQuotedUrl = tokens.is(index, T.Function, "url");
    text += spelling(tokens, isQuotedUrl ? tokens.skipBlank(index + 1) : index);
    if (isQuotedUrl) index = tokens.closingParenthesis(index, to);
    previous = isQuotedUrl ? undefined : index;
  }
  return text;
}

/** clean-css sorts a list, drops a needless `*`, and respells `:nth-child(1)` and `from`. */
function selectorList(tokens: Tokens, from: number, to: number): string {
  const selectors = new Set<string>();
  for (let start = from, index = from; index <= to; index++) {
    if (index < to && tokens.opensParenthesis(index)) index = Math.min(tokens.closingParenthesis(index, to), to - 1);
    else if (index === to || tokens.type(index) === T.Comma) {
      const selector = canonical(tokens, start, index)
        .replace(/\*(?=[.#:[])/g, "")
        .replace(/:nth-[\w-]+\((?:[\dn +-]+|odd|even)\)|:(?:first|last)-(?:child|of-type)/g, ":nth");
      selectors.add(selector === "from" ? "0%" : selector === "to" ? "100%" : selector);
      start = index + 1;
    }
  }
  return [...selectors].sort().join();
}

/** Its name, its priority, and the functions that clean-css does not understand: it makes `var(--a,0)` of `0px`. */
function declaration(tokens: Tokens, from: number, to: number): string {
  const name = tokens.text(from);
  const isPlain = tokens.type(from) === T.Ident && tokens.type(tokens.skipBlank(from + 1)) === T.Colon;
  if (!isPlain || name.startsWith("--")) return canonical(tokens, from, to);
  const parts = [name.toLowerCase()];
  for (let index = from; index < to; index++) {
    const type = tokens.type(index);
    if (type === T.Function && !CLASSIC_FUNCTION.test(tokens.keyword(index))) {
      const end = tokens.closingParenthesis(index, to);
      parts.push(canonical(tokens, index, end));
      index = end;
    } else if (tokens.text(index) === "!") parts.push("!");
  }
  return parts.join(" ");
}

function statement(tokens: Tokens, from: number, to: number, opensBlock: boolean): string {
  if (from >= to || tokens.is(from, T.AtKeyword, "charset")) return "";
  if (tokens.type(from) === T.AtKeyword) return canonical(tokens, from, to);
  if (opensBlock) return selectorList(tokens, from, to);
  return DEAD_DECLARATION.test(tokens.text(from, to)) ? "" : declaration(tokens, from, to);
}

export function outlineOf(css: string): string {
  const tokens = new Tokens(css);
  const lines: string[] = [];
  for (let start = 0, depth = 0, index = 0; index <= tokens.count; index++) {
    const type = tokens.type(index);
    const [opens, closes] = [type === T.LeftCurlyBracket, type === T.RightCurlyBracket];
    if (tokens.opensParenthesis(index)) depth++;
    else if (type === T.RightParenthesis) depth = Math.max(0, depth - 1);
    // clean-css would make one word of `a/**/b`.
    else if (type === T.Comment && WORDS.has(tokens.type(index - 1)) && WORDS.has(tokens.type(index + 1)))
      lines.push("/**/");
    else if (type === T.EOF || (depth === 0 && (opens || closes || type === T.Semicolon))) {
      const from = tokens.skipBlank(start);
      const text = statement(tokens, from, tokens.trimEnd(from, index), opens);
      if (text || opens) lines.push(text + (opens ? "{" : ";"));
      const last = lines.at(-1) ?? "";
      if (closes && last.endsWith("{") && !MATTERS_WHEN_EMPTY.test(last)) lines.pop();
      else if (closes) lines.push("}");
      start = index + 1;
    }
  }
  return lines.join("\n");
}
