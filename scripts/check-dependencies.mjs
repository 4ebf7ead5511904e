import { isBuiltin } from "node:module";
import { isImport, nodesOf } from "./syntax-tree.mjs";
import { packageNameOf } from "./workspace.mjs";

/** `require("x")`, or `createRequire(…).resolve("x")`. rolldown numbers a name that two files use. */
function isRequire({ type, callee, arguments: args }) {
  if (type !== "CallExpression" || typeof args[0]?.value !== "string") return false;
  const target = callee.property?.name === "resolve" ? callee.object : callee;
  // In CommonJS an imported function is called as `(0, node_module.createRequire)(…)`.
  const maker = (target.callee?.expression ?? target.callee)?.expressions?.at(-1).property ?? target.callee;
  return /^(require|createRequire)(\$\d+)?$/.test(target.name ?? maker?.name ?? "");
}

/** What a package's built code loads but its manifest lacks, and the other way round. */
export function dependencyProblems({ name, dependencies = {}, peerDependencies = {} }, chunks) {
  const loaded = chunks
    .flatMap(({ code }) => nodesOf(code, "js"))
    .flatMap((node) => (isImport(node) ? node.source.value : isRequire(node) ? node.arguments[0].value : []))
    .filter((id) => !id.startsWith(".") && !isBuiltin(id));
  const used = new Set(loaded.map(packageNameOf));
  const missing = [...used].filter((id) => !(id in dependencies || id in peerDependencies));
  const unused = Object.keys(dependencies).filter((id) => !used.has(id));
  return [
    ...missing.map((id) => `${name} loads ${id} but does not list it as a dependency`),
    ...unused.map((id) => `${name} lists ${id} as a dependency but never loads it`),
  ];
}
