import { T, TextError, Tokens, type TextRange } from "@loadwright/loader-kit";
import { blockCommentAt, type Comment, type Syntax } from "./comment.ts";
import { stylesheetSyntax } from "./stylesheet.ts";

/** Closes a string, a `url(` or a comment that is still open, and is itself a comment after that. */
const CLOSERS = `\n/*"/*'/*)/* */`;
/** Each costs a pass over the rest of the file. */
const MAX_BROKEN_STRINGS = 100;

/** Where a line break that is not escaped stands in a string, or -1. */
function breakIn(string: string): number {
  for (const { 0: text, index } of string.matchAll(/\\(?:[\da-f]{1,6}(?:\r\n|\s)?|\r\n|[^])|[\n\r\f]/gi)) {
    if (text[0] !== "\\") return index;
  }
  return -1;
}

/**
 * Adds the comments from `from` on. The tokenizer lets a string run over a line break, where a browser ends it: `it's`.
 * At such a string this stops, and gives the offset to go on from.
 */
function addComments(source: string, from: number, comments: Comment[]): number | undefined {
  const tokens = new Tokens(source.slice(from) + CLOSERS);
  for (let index = 0; from + tokens.start(index) < source.length; index++) {
    const start = from + tokens.start(index);
    if (tokens.type(index) === T.Comment) comments.push(blockCommentAt(source, start));
    const breakAt = tokens.type(index) === T.String ? breakIn(tokens.text(index)) : -1;
    if (breakAt >= 0) return start + breakAt;
  }
  return undefined;
}

function findComments(source: string): Comment[] {
  const comments: Comment[] = [];
  for (let from: number | undefined = 0, broken = 0; from !== undefined; from = addComments(source, from, comments)) {
    if (broken++ > MAX_BROKEN_STRINGS) {
      const reason = `More than ${MAX_BROKEN_STRINGS} lines end inside a string. Close them, or set "language".`;
      throw new TextError(reason, from);
    }
  }
  return comments;
}

function staysApart(source: string, { start, end }: TextRange): boolean {
  const [left = " ", right = " "] = [source[start - 1], source[end]];
  return (
    /[\s{};,:([]/.test(left) ||
    /[\s};,:)\]]/.test(right) ||
    (right === "{" && left !== "#" && left !== "@") ||
    // `.a/**/.b` is one compound selector either way.
    (/[a-z]/i.test(left) && /^\.[a-z]/i.test(source.slice(end, end + 2)))
  );
}

export const cssSyntax: Syntax = { ...stylesheetSyntax(staysApart), findComments };
