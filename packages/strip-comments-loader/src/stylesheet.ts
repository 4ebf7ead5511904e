import { decodeText, STYLESHEET_DECODING, type TextRange } from "@loadwright/loader-kit";
import { MAX_SOURCE_BYTES, type Syntax } from "./comment.ts";
import { removeWithBlanks } from "./removal.ts";

/** Whether a run of comments can go without a trace. */
export type StaysApart = (source: string, run: TextRange) => boolean;

/** `\31`, `\31 ` and `\ ` would each take in, or lose, the blank beside a comment. */
const ENDS_IN_ESCAPE = /\\(?:[\da-f]{1,6}(?:\r\n|\s)?|[^\da-f]?)[ \t]*$/i;
const ESCAPE_LOOKBEHIND = 16;

/** What CSS, SCSS and Less have in common. A space would be a descendant combinator, so an empty comment parts tokens. */
export function stylesheetSyntax(staysApart: StaysApart): Omit<Syntax, "findComments"> {
  function separator(source: string, run: TextRange): string {
    const followsEscape = ENDS_IN_ESCAPE.test(source.slice(Math.max(0, run.start - ESCAPE_LOOKBEHIND), run.start));
    return !followsEscape && staysApart(source, run) ? "" : "/**/";
  }
  return {
    decode: (loader, content) => decodeText(loader, content, { ...STYLESHEET_DECODING, maxBytes: MAX_SOURCE_BYTES }),
    remove: (source, comments) => removeWithBlanks(source, comments, separator),
  };
}
