import { firstPastLimit, TextError, type TextRange } from "@loadwright/loader-kit";
import type { ParserOptions } from "oxc-parser";
import type { Comment, Syntax } from "./comment.ts";
import { parseScript, type ParsedScript } from "./parse-script.ts";
import { removeWithBlanks } from "./removal.ts";

type Dialect = "js" | "jsx" | "ts" | "tsx";

/** The readings to try in turn. JSX is common in `.js` files, and in `.ts` files it would clash with `<T>x`. */
const READINGS: Record<Dialect, ParserOptions["lang"][]> = {
  js: ["jsx"],
  jsx: ["jsx"],
  ts: ["ts", "dts"],
  tsx: ["tsx"],
};

function commentsOf(source: string, { comments }: ParsedScript): Comment[] {
  const found = comments.map(({ type, start, end }): Comment => ({
    kind: type === "Line" ? "line" : "block",
    start,
    end,
  }));
  const shebang = found[0]?.start === 0 ? null : /^#!.*/.exec(source);
  return shebang ? [{ kind: "line", start: 0, end: shebang[0].length }, ...found] : found;
}

/** The parser hands its whole syntax tree over as one string, which has a greatest length whatever the heap's size. */
const MAX_WORDS_AND_SIGNS = 6_000_000;

function refuseIfTooDense(source: string): void {
  if (source.length <= MAX_WORDS_AND_SIGNS) return;
  const excess = firstPastLimit(source.matchAll(/\w+|\S/g), MAX_WORDS_AND_SIGNS);
  if (excess) {
    const limit = MAX_WORDS_AND_SIGNS.toLocaleString("en");
    throw new TextError(
      `A script may have ${limit} words and signs. Split it, or exclude it from the rule.`,
      excess.index,
    );
  }
}

async function findComments(source: string, dialect: Dialect): Promise<Comment[]> {
  refuseIfTooDense(source);
  let firstError: ParsedScript["errors"][number] | undefined;
  for (const lang of READINGS[dialect]) {
    for (const sourceType of ["unambiguous", "commonjs", "module"] as const) {
      const parsed = await parseScript(source, { lang, sourceType });
      if (parsed.errors.length === 0) return commentsOf(source, parsed);
      firstError ??= parsed.errors[0];
    }
  }
  const advice = `The file was read as "${dialect}": correct it, set "language", or run this loader after the compiler.`;
  throw new TextError(`${firstError!.message.replace(/\.$/, "")}. ${advice}`, firstError!.labels[0]?.start ?? 0);
}

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;
/** No token runs on into one of these. */
const SELF_CONTAINED = /[\s()[\]{},;]/;

function touchesLineEdge(source: string, from: number, step: 1 | -1): boolean {
  let at = from;
  while (source[at] === " " || source[at] === "\t") at += step;
  return source[at] === undefined || source[at] === "\n" || source[at] === "\r";
}

function separator(source: string, { start, end }: TextRange): string {
  if (touchesLineEdge(source, start - 1, -1) || touchesLineEdge(source, end, 1)) return "";
  // A line break inside a comment ends a `return` statement like any other.
  const lineBreak = LINE_BREAK.exec(source.slice(start, end))?.[0];
  if (lineBreak) return lineBreak === "\r\n" ? lineBreak : "\n";
  return SELF_CONTAINED.test(source[start - 1]!) || SELF_CONTAINED.test(source[end]!) ? "" : " ";
}

export function scriptSyntax(dialect: Dialect): Syntax {
  return {
    findComments: (source) => findComments(source, dialect),
    remove: (source, comments) => removeWithBlanks(source, comments, separator),
  };
}
