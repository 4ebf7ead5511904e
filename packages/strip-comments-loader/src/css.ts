import { tokenize, tokenTypes } from "css-tree/tokenizer";
import { blockCommentAt, type Comment, type Syntax } from "./comment.ts";
import { stylesheetSyntax } from "./stylesheet.ts";

function findComments(source: string): Comment[] {
  const comments: Comment[] = [];
  tokenize(source, (type, start) => {
    if (type === tokenTypes.Comment) comments.push(blockCommentAt(source, start));
  });
  return comments;
}

export const cssSyntax: Syntax = { ...stylesheetSyntax, findComments };
