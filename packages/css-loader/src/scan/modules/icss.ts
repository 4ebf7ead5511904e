import type { Statement } from "../statements.ts";
import { T, type Tokens } from "@loadwright/loader-kit";

export type IcssBlock = { kind: "export" } | { kind: "import"; url: string };

/** A range's text without its comments and outer white space. */
export function plainText(tokens: Tokens, from: number, to: number): string {
  let text = "";
  for (let index = from; index < to; index++) if (tokens.type(index) !== T.Comment) text += tokens.text(index);
  return text.trim();
}

function importFrom(tokens: Tokens, from: number, to: number): IcssBlock {
  const first = tokens.skipBlank(from);
  const url = tokens.type(first) === T.String ? tokens.stringValue(first).trim() : plainText(tokens, from, to);
  return { kind: "import", url };
}

/** Recognises `:export {`, `:import("file") {` and their `@icss-` spellings, which count only at the top level. */
export function icssBlock(tokens: Tokens, { first, end, depth, opensBlock }: Statement): IcssBlock | undefined {
  if (depth > 0 || !opensBlock) return undefined;
  if (tokens.type(first) === T.Colon) {
    if (tokens.is(first + 1, T.Ident, "export") && tokens.skipBlank(first + 2) === end) return { kind: "export" };
    if (tokens.is(first + 1, T.Function, "import"))
      return importFrom(tokens, first + 2, tokens.trimEnd(first, end) - 1);
  }
  if (tokens.is(first, T.AtKeyword, "icss-export")) return { kind: "export" };
  return tokens.is(first, T.AtKeyword, "icss-import") ? importFrom(tokens, first + 1, end) : undefined;
}
