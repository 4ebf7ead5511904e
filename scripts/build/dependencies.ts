import { isBuiltin } from "node:module";
import { packageNameOf, type Manifest } from "../workspace.mjs";
import { isImport, isString, nameOf, nodesOf, type Node } from "./syntax-tree.ts";

/** The name that a callee goes by. In CommonJS an imported function is called as `(0, node_module.createRequire)(…)`. */
function calleeName(node: Node): string {
  if (node.type === "CallExpression") return calleeName(node.callee);
  if (node.type === "ParenthesizedExpression") return calleeName(node.expression);
  if (node.type === "SequenceExpression") return calleeName(node.expressions.at(-1)!);
  if (node.type !== "MemberExpression") return nameOf(node);
  return nameOf(node.property) === "resolve" ? calleeName(node.object) : nameOf(node.property);
}

/** What an import, `require("x")` or `createRequire(…).resolve("x")` asks for. */
function requestOf(node: Node): string[] {
  if (isImport(node)) return [node.source.value];
  if (node.type !== "CallExpression" || !isString(node.arguments[0])) return [];
  // rolldown numbers a name that two files use.
  return /^(require|createRequire)(\$\d+)?$/.test(calleeName(node.callee)) ? [node.arguments[0].value] : [];
}

/** What a package's built code loads but its manifest lacks, and the other way round. */
export function dependencyProblems(
  { name, dependencies = {}, peerDependencies = {} }: Manifest,
  chunks: readonly { code: string }[],
): string[] {
  const loaded = chunks
    .flatMap(({ code }) => nodesOf(code, "js"))
    .flatMap(requestOf)
    .filter((id) => !id.startsWith(".") && !isBuiltin(id));
  const used = new Set(loaded.map(packageNameOf));
  const missing = [...used].filter((id) => !(id in dependencies || id in peerDependencies));
  const unused = Object.keys(dependencies).filter((id) => !used.has(id));
  return [
    ...missing.map((id) => `${name} loads ${id} but does not list it as a dependency`),
    ...unused.map((id) => `${name} lists ${id} as a dependency but never loads it`),
  ];
}
