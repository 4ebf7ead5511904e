import { decodeText, STYLESHEET_DECODING, type TextRange } from "@loadwright/loader-kit";
import type { Syntax } from "./comment.ts";
import { removeWithBlanks } from "./removal.ts";

/** `\31`, `\31 ` and `\ ` would each take in, or lose, the blank beside a comment. */
const ENDS_IN_ESCAPE = /\\(?:[\da-f]{1,6}(?:\r\n|\s)?|[^\da-f]?)[ \t]*$/i;
const ESCAPE_LOOKBEHIND = 16;

/** A space would be a descendant combinator, so tokens that would run together keep an empty comment between them. */
function separator(source: string, { start, end }: TextRange): string {
  const [left = " ", right = " "] = [source[start - 1], source[end]];
  if (ENDS_IN_ESCAPE.test(source.slice(Math.max(0, start - ESCAPE_LOOKBEHIND), start))) return "/**/";
  const staysApart =
    /[\s{};,:([]/.test(left) ||
    /[\s};,:)\]]/.test(right) ||
    (right === "{" && left !== "#" && left !== "@") ||
    // `.a/**/.b` is one compound selector either way.
    (/[a-z]/i.test(left) && /^\.[a-z]/i.test(source.slice(end, end + 2)));
  return staysApart ? "" : "/**/";
}

/** What CSS, SCSS and Less have in common. */
export const stylesheetSyntax: Omit<Syntax, "findComments"> = {
  decode: (loader, content) => decodeText(loader, content, STYLESHEET_DECODING),
  remove: (source, comments) => removeWithBlanks(source, comments, separator),
};
