import { createLowlight } from "lowlight";
import { grammars, type Language } from "./languages.ts";

export interface Token {
  text: string;
  className?: string;
}

const lowlight = createLowlight(grammars);
type SyntaxNode = ReturnType<typeof lowlight.highlight>["children"][number];

function tokensOf(node: SyntaxNode, className?: string): Token[] {
  if (node.type === "text") return [{ text: node.value, className }];
  if (node.type !== "element") return [];
  const names = node.properties.className;
  return node.children.flatMap((child) => tokensOf(child, Array.isArray(names) ? names.join(" ") : className));
}

export function highlightLines(text: string, language: Language | undefined): Token[][] {
  const code = text.replace(/\n$/, "");
  const tokens = language
    ? lowlight.highlight(language, code).children.flatMap((node) => tokensOf(node))
    : [{ text: code }];
  const lines: Token[][] = [[]];
  for (const token of tokens) {
    for (const [index, piece] of token.text.split("\n").entries()) {
      if (index > 0) lines.push([]);
      if (piece) lines.at(-1)?.push({ ...token, text: piece });
    }
  }
  return lines;
}
