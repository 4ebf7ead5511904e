import { parse, type AnyNode } from "acorn";
import { fullAncestor } from "acorn-walk";

function dedented(source: string, { start, end, loc }: AnyNode): string {
  const indent = " ".repeat(loc?.start.column ?? 0);
  return source.slice(start, end).replaceAll(`\n${indent}`, "\n");
}

/** The outermost properties of a config that have the given names, as written. All of it if there are none. */
export function configExcerpt(source: string, names: readonly string[]): string {
  const rankOf = (node: AnyNode): number =>
    node.type === "Property" && node.key.type === "Identifier" ? names.indexOf(node.key.name) : -1;
  const isWanted = (node: AnyNode): boolean => rankOf(node) >= 0;
  const found: AnyNode[] = [];
  try {
    fullAncestor(parse(source, { ecmaVersion: "latest", locations: true }), (node, _state, ancestors) => {
      if (isWanted(node) && ancestors.filter(isWanted).length === 1) found.push(node);
    });
  } catch {
    // The build reports the syntax error.
  }
  found.sort((a, b) => rankOf(a) - rankOf(b));
  return found.map((node) => dedented(source, node)).join("\n\n") || source;
}
