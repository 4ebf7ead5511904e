import { createScanner } from "jsonc-parser";
import { blockCommentAt, type Comment, type Syntax } from "./comment.ts";
import { removeWithBlanks, type Separator } from "./removal.ts";

function findComments(source: string): Comment[] {
  const comments: Comment[] = [];
  const scanner = createScanner(source, false);
  while (scanner.getPosition() < source.length) {
    scanner.scan();
    const start = scanner.getTokenOffset();
    if (source.startsWith("/*", start)) comments.push(blockCommentAt(source, start));
    else if (source.startsWith("//", start)) comments.push({ kind: "line", start, end: scanner.getPosition() });
  }
  return comments;
}

/** Two numbers with a comment between them are an error, and must not become one number. */
const separator: Separator = (source, { start, end }) =>
  /^[\w.+-]{2}$/.test(source.charAt(start - 1) + source.charAt(end)) ? " " : "";

export const jsonSyntax: Syntax = {
  findComments,
  remove: (source, comments) => removeWithBlanks(source, comments, separator),
};
