import {
  applyEdits,
  escapeName,
  hexEscape,
  quoteCss,
  T,
  TextError,
  Tokens,
  unescapeCss,
  type Edit,
} from "@loadwright/loader-kit";
import { collapseSpace } from "./escapes.ts";
import type { Renaming } from "./renaming.ts";

/** Browsers close a string or a comment that is open at the end, so the part before it still counts. */
function tokensOf(css: string): Tokens {
  try {
    return new Tokens(css);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    return new Tokens(css.slice(0, error.offset));
  }
}

const insert = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });

/** A selector's name may not start with a digit, as a hash does. */
function asNameStart(prefix: string): string {
  return escapeName(prefix).replace(/^(-?)(\d)|^-$/, (all, hyphen = "", digit?: string) =>
    digit === undefined ? `\\${all}` : `${hyphen}${hexEscape(digit)}`,
  );
}

/** The edit for `url(#a)` or `url("#a")` at a token. */
function editUrl(tokens: Tokens, index: number, renaming: Renaming, isBare: boolean): Edit | undefined {
  const isQuoted = tokens.is(index, T.Function, "url");
  const at = isQuoted ? tokens.skipBlank(index + 1) : index;
  if (tokens.type(at) !== (isQuoted ? T.String : T.Url)) return undefined;
  const text = tokens.text(at);
  const url = unescapeCss(text.slice(isQuoted ? 1 : "url(".length, -1).trim());
  const prefix = renaming.prefixOfUrl(url, isBare && !isQuoted);
  return prefix ? insert(tokens.start(at) + text.indexOf("#") + 1, escapeName(prefix)) : undefined;
}

/** The edit for `[href="#a"]` or `[class^=a]`, from its bracket. */
function editAttributeSelector(tokens: Tokens, open: number, renaming: Renaming): Edit | undefined {
  let at = open + 1;
  let name = "";
  for (; tokens.text(at) !== "="; at++) {
    if (tokens.type(at) === T.Ident) name = tokens.keyword(at);
    else if (tokens.type(at) !== T.Delim && !tokens.isBlank(at)) return undefined;
  }
  const operator = tokens.text(at - 1);
  // An end or a middle of the name is still there after the prefix.
  if (operator === "$" || operator === "*") return undefined;
  at = tokens.skipBlank(at + 1);
  const value = tokens.type(at) === T.String ? tokens.stringValue(at) : unescapeCss(tokens.text(at));
  const isStart = name === "id" && (operator === "^" || operator === "|");
  const renamed = isStart ? renaming.idPrefix + value : renaming.attribute({ name, value });
  return renamed === value ? undefined : { start: tokens.start(at), end: tokens.end(at), text: quoteCss(renamed) };
}

function editSelector(tokens: Tokens, index: number, renaming: Renaming): Edit | undefined {
  const type = tokens.type(index);
  if (type === T.LeftSquareBracket) return editAttributeSelector(tokens, index, renaming);
  const isClass = type === T.Delim && tokens.text(index) === "." && tokens.type(index + 1) === T.Ident;
  const id = type === T.Hash ? unescapeCss(tokens.text(index).slice(1)) : undefined;
  const prefix = isClass ? renaming.classPrefix : id !== undefined && renaming.prefixOfId(id);
  return prefix ? insert(tokens.start(index) + 1, asNameStart(prefix)) : undefined;
}

/** The ranges of tokens that are selectors: `#fff` in a value and `a.b` in `@layer a.b` are not. */
function* selectorRanges(tokens: Tokens): Generator<[from: number, to: number]> {
  for (let index = 0, start = 0; index < tokens.count; index++) {
    const type = tokens.type(index);
    if (type === T.LeftCurlyBracket) {
      const first = tokens.skipBlank(start);
      if (tokens.type(first) !== T.AtKeyword || tokens.keyword(first) === "scope") yield [first, index];
    }
    if (type === T.LeftCurlyBracket || type === T.RightCurlyBracket || type === T.Semicolon) start = index + 1;
  }
}

function editUrls(tokens: Tokens, renaming: Renaming): Edit[] {
  const edits: Edit[] = [];
  for (let index = 0; index < tokens.count; index++) {
    const edit = editUrl(tokens, index, renaming, tokens.count === 1);
    if (edit) edits.push(edit);
  }
  return edits;
}

/** Renames what the `url()` in an attribute's value refer to. */
export function renameInValue(value: string, renaming: Renaming): string {
  return /url\(/i.test(value) ? applyEdits(value, editUrls(tokensOf(value), renaming)) : value;
}

/** Renames the classes and ids in a `<style>`, in selectors and in `url()`. */
export function renameInSheet(css: string, renaming: Renaming): string {
  const tokens = tokensOf(css);
  const edits = editUrls(tokens, renaming);
  for (const [from, to] of selectorRanges(tokens)) {
    for (let index = from; index < to; index++) {
      const edit = editSelector(tokens, index, renaming);
      if (edit) edits.push(edit);
    }
  }
  edits.sort((a, b) => a.start - b.start);
  return applyEdits(css, edits);
}

/** Shortens each run of white space to one space, but not in a string. */
export function collapseSheet(css: string): string {
  const tokens = tokensOf(css);
  const edits: Edit[] = [];
  for (let index = 0; index < tokens.count; index++) {
    if (!tokens.isBlank(index) && tokens.type(index) !== T.Url) continue;
    const text = collapseSpace(tokens.text(index));
    if (text !== tokens.text(index)) edits.push({ start: tokens.start(index), end: tokens.end(index), text });
  }
  return applyEdits(css, edits);
}
