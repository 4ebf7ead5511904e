import { parseAst } from "rolldown/parseAst";

function collect(node, found) {
  if (typeof node.type === "string") found.push(node);
  for (const child of Object.values(node)) if (child && typeof child === "object") collect(child, found);
  return found;
}

/** Every node of a script (`lang` "js") or a declaration file ("dts"). */
export function nodesOf(text, lang) {
  return collect(parseAst(text, { lang }), []);
}

/** Whether a node is an import or a re-export of any kind, with a fixed specifier. */
export function isImport(node) {
  return typeof node.source?.value === "string";
}
