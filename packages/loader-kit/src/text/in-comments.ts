import path from "node:path";

type Delimiters = readonly [open: string, close: string];

interface Syntax {
  comments: readonly Delimiters[];
  /** Text in which the opener of a comment means nothing. */
  literals: readonly Delimiters[];
}

const BLOCK: Delimiters = ["/*", "*/"];
const LINE: Delimiters = ["//", "\n"];
const STRINGS: Delimiters[] = [
  ['"', '"'],
  ["'", "'"],
];

const SYNTAXES: [extensions: RegExp, syntax: Syntax][] = [
  [/^\.(?:p|post)?css$/i, { comments: [BLOCK], literals: [...STRINGS, ["url(", ")"]] }],
  [/^\.(?:s[ac]ss|less|styl|sss)$/i, { comments: [BLOCK, LINE], literals: [...STRINGS, ["url(", ")"]] }],
  [/^\.(?:[cm]?[jt]sx?|json[c5]?)$/i, { comments: [BLOCK, LINE], literals: [...STRINGS, ["`", "`"]] }],
  [/^\.(?:x?html?|svg|xml|md|markdown|hbs|handlebars)$/i, { comments: [["<!--", "-->"]], literals: [] }],
];

/** The offset after a literal. A quote that its line does not close is an apostrophe, or in a regular expression. */
function endOfLiteral(text: string, start: number, [open, close]: Delimiters): number {
  for (let at = start + open.length; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === close || (text[at] === "\n" && close !== "`")) return at + 1;
  }
  return text.length;
}

/**
 * The first of some ascending offsets that is not in a comment, judged by the file's extension. It is a quick reading
 * that is good enough to withhold a warning, and must decide nothing about the output.
 */
export function firstOutsideComments(text: string, offsets: readonly number[], file: string): number | undefined {
  const syntax = SYNTAXES.find(([extensions]) => extensions.test(path.extname(file)))?.[1];
  if (!syntax) return offsets[0];
  let [at, next] = [0, 0];
  const opensHere = ([open]: Delimiters): boolean => text.startsWith(open, at);
  while (next < offsets.length && at <= offsets[next]!) {
    const comment = syntax.comments.find(opensHere);
    const literal = syntax.literals.find(opensHere);
    if (comment) {
      const close = text.indexOf(comment[1], at + comment[0].length);
      at = close < 0 ? text.length : close + comment[1].length;
      while (next < offsets.length && offsets[next]! < at) next++;
    } else at = literal ? endOfLiteral(text, at, literal) : at + 1;
  }
  return offsets[next];
}
