import { decodeHtml, findTemplateExpressions, visitHtml, type Edit } from "@loadwright/loader-kit";
import { unclosedComment, type Comment, type Syntax } from "./comment.ts";
import { runsOf } from "./removal.ts";

function findComments(source: string): Comment[] {
  const comments: Comment[] = [];
  visitHtml(source, { expressions: findTemplateExpressions(source) }, ({ type, start, end }) => {
    if (type !== "comment") return;
    if (!source.endsWith("-->", end) && !source.endsWith("--!>", end)) throw unclosedComment(start, "-->");
    comments.push({ kind: "block", start, end });
  });
  return comments;
}

/** The start of a tag or of a character reference, which the text after the comment would complete. */
const UNFINISHED = /(?:<|&#?\w*)$/;
const LONGEST_REFERENCE = 40;
/** A line break straight after these start tags is dropped. */
const DROPS_LINE_BREAK = /^<(?:pre|listing)(?:\s[^]*)?>$/i;

function needsSeparator(before: string, next: string): boolean {
  if (/[\r\n]/.test(next) && DROPS_LINE_BREAK.test(before.slice(before.lastIndexOf("<")))) return true;
  if (before.endsWith("\r") && next === "\n") return true;
  return /[^\s<]/.test(next) && UNFINISHED.test(before.slice(-LONGEST_REFERENCE));
}

/** White space can show in HTML, so none is taken. */
function remove(source: string, comments: readonly Comment[]): Edit[] {
  let before = "";
  return runsOf(comments).map(({ start, end }, index, runs) => {
    before = before.slice(-LONGEST_REFERENCE) + source.slice(runs[index - 1]?.end ?? 0, start);
    const text = needsSeparator(before, source.charAt(end)) ? "<!---->" : "";
    before += text;
    return { start, end, text };
  });
}

export const htmlSyntax: Syntax = { decode: decodeHtml, findComments, remove };
