// Babel takes every file for an ES module, so plugins add their helpers with `import`. That breaks CommonJS.
import { moduleType, type LoaderContext } from "@loadwright/loader-kit";
import type { BabelOptions } from "./babel-types.ts";

type ModuleFormat = "commonjs" | "module" | "either";

/** The parts of Babel's syntax tree that are looked at. A node that a plugin made has no `loc`. */
interface Node {
  type: string;
  loc?: object | null;
  name?: string;
  expression?: Node;
  left?: Node;
  object?: Node;
  property?: Node;
  callee?: Node;
  arguments?: Node[];
}

/** What the bundler will take the loader's result for. A worker is not told, and goes by the file's name. */
export function moduleFormat(loader: LoaderContext): ModuleFormat {
  const type = moduleType(loader);
  if (type === "javascript/esm") return "module";
  return (type ? type === "javascript/dynamic" : loader.resourcePath.endsWith(".cjs")) ? "commonjs" : "either";
}

/** Whether it is worth keeping the tree for `gainedImports`. A `sourceType` that the user set stands. */
export function mayBeCommonJs(format: ModuleFormat, source: string, { sourceType }: BabelOptions): boolean {
  return !sourceType && (format === "commonjs" || (format === "either" && source.includes("exports")));
}

/** `exports`, `module.exports`, or a property of either. */
function isExports(node: Node | undefined): boolean {
  if (node?.type !== "MemberExpression") return node?.name === "exports";
  return (node.object?.name === "module" && node.property?.name === "exports") || isExports(node.object);
}

/** Only at the top level: a UMD wrapper that looks before it exports also works as an ES module. */
function setsExports({ type, expression }: Node): boolean {
  if (type !== "ExpressionStatement" || !expression) return false;
  if (expression.type === "AssignmentExpression")
    return expression.left?.type === "MemberExpression" && isExports(expression.left);
  return expression.callee?.object?.name === "Object" && isExports(expression.arguments?.[0]);
}

/** Whether Babel put `import` into a file that has no module syntax of its own, and that cannot run with any. */
export function gainedImports(format: ModuleFormat, ast: unknown): boolean {
  const body = (ast as { program?: { body: Node[] } } | null | undefined)?.program?.body ?? [];
  const moduleSyntax = body.filter(({ type }) => type.startsWith("Import") || type.startsWith("Export"));
  if (moduleSyntax.length === 0 || moduleSyntax.some(({ loc }) => loc)) return false;
  return format === "commonjs" || body.some(setsExports);
}
