import { T, type Tokens } from "@loadwright/loader-kit";
import { identifierAt, stringAt, type NameCollector, type NameUse } from "./name-collector.ts";

export const NEVER_A_NAME = new Set(["none", "initial", "inherit", "unset", "revert", "revert-layer"]);

export function nameAt(tokens: Tokens, index: number): NameUse {
  const read = tokens.type(index) === T.String ? stringAt : identifierAt;
  return read(tokens.source, tokens.start(index), tokens.end(index));
}

export const isNameToken = (tokens: Tokens, index: number): boolean =>
  tokens.type(index) === T.Ident || tokens.type(index) === T.String;

/** Reads `local(name)` or `global(name)`, with or without a colon, and takes the wrapper away. */
export function unwrapName(
  tokens: Tokens,
  first: number,
  names: NameCollector,
): { use: NameUse; global: boolean; last: number } | undefined {
  const open = tokens.type(first) === T.Colon ? first + 1 : first;
  const global = tokens.is(open, T.Function, "global");
  if (!global && !tokens.is(open, T.Function, "local")) return undefined;
  const name = tokens.skipBlank(open + 1);
  const last = tokens.skipBlank(name + 1);
  if (!isNameToken(tokens, name) || tokens.type(last) !== T.RightParenthesis) return undefined;
  names.replace(tokens.start(first), tokens.start(name));
  names.replace(tokens.end(name), tokens.end(last));
  return { use: nameAt(tokens, name), global, last };
}
