import { parse } from "acorn";
import { fullAncestor } from "acorn-walk";

function dedented(source, { start, end, loc }) {
  const indent = " ".repeat(loc.start.column);
  return source.slice(start, end).replaceAll(`\n${indent}`, "\n");
}

/** The outermost properties of a config that have the given names, as written. All of it if there are none. */
export function configExcerpt(source, names) {
  const isWanted = (node) => node.type === "Property" && names.includes(node.key.name);
  const found = [];
  try {
    fullAncestor(parse(source, { ecmaVersion: "latest", locations: true }), (node, _state, ancestors) => {
      if (isWanted(node) && ancestors.filter(isWanted).length === 1) found.push(node);
    });
  } catch {
    // The build reports the syntax error.
  }
  found.sort((a, b) => names.indexOf(a.key.name) - names.indexOf(b.key.name));
  return found.map((node) => dedented(source, node)).join("\n\n") || source;
}
