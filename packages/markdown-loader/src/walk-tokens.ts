import type { Marked, MarkedToken, Token } from "marked";

function childrenOf(marked: Marked, token: Token): Token[] {
  const known = token as MarkedToken;
  if (known.type === "table") return [known.header, ...known.rows].flat().flatMap((cell) => cell.tokens);
  if (known.type === "list") return known.items;
  const fields = marked.defaults.extensions?.childTokens?.[token.type] ?? ["tokens"];
  return fields.flatMap((field) => ((Reflect.get(token, field) ?? []) as unknown[]).flat(Infinity) as Token[]);
}

/** Visits tokens in the order of marked's `walkTokens`, which takes quadratic time because it copies its results. */
export function visitTokens(marked: Marked, tokens: readonly Token[], visit: (token: Token) => void): void {
  for (const token of tokens) {
    visit(token);
    visitTokens(marked, childrenOf(marked, token), visit);
  }
}
