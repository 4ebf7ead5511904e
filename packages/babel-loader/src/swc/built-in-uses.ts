// Finds what compiled code may ask of the browser's built-ins. Each use is a short statement that asks the same.
import type { AnyNode, Expression, MemberExpression, Pattern, Program, Super } from "acorn";
import { walk } from "./syntax-tree.ts";

const GLOBAL_OBJECTS = new Set(["globalThis", "window", "self", "global"]);
/** Built-in objects have capitals, but for these and a few functions. */
const mayBeBuiltIn = (name: string): boolean => /^[A-Z]/.test(name) || GLOBAL_OBJECTS.has(name);
const ANY_OBJECT = "f()";

interface Scopes {
  /** The value of each name that the file declares once and never assigns. Null for its other names. */
  values: Map<string, Expression | null>;
  /** Names that may stand for a built-in object, also where they are declared several times. */
  aliases: Map<string, Set<string>>;
  topLevel: Set<string>;
}

function namesIn(pattern: Pattern | null | undefined): string[] {
  if (pattern?.type === "Identifier") return [pattern.name];
  if (pattern?.type === "AssignmentPattern") return namesIn(pattern.left);
  if (pattern?.type === "RestElement") return namesIn(pattern.argument);
  if (pattern?.type === "ArrayPattern") return pattern.elements.flatMap(namesIn);
  if (pattern?.type !== "ObjectPattern") return [];
  return pattern.properties.flatMap((one) => namesIn(one.type === "Property" ? one.value : one));
}

function declaredBy(node: AnyNode | null | undefined): string[] {
  if (node?.type === "ImportDeclaration") return node.specifiers.map(({ local }) => local.name);
  if (node?.type === "ExportNamedDeclaration" || node?.type === "ExportDefaultDeclaration")
    return declaredBy(node.declaration);
  if (node?.type === "VariableDeclaration") return node.declarations.flatMap(({ id }) => namesIn(id));
  return node?.type === "FunctionDeclaration" || node?.type === "ClassDeclaration" ? namesIn(node.id) : [];
}

function noteBinding(node: AnyNode, { values, aliases }: Scopes): void {
  let unknown: string[] = [];
  if (node.type === "VariableDeclarator" && node.id.type === "Identifier") {
    const { id, init = null } = node;
    values.set(id.name, values.has(id.name) ? null : init);
    if (init?.type === "Identifier" && mayBeBuiltIn(init.name))
      aliases.set(id.name, (aliases.get(id.name) ?? new Set<string>()).add(init.name));
  } else if (node.type === "VariableDeclarator") unknown = namesIn(node.id);
  else if (node.type === "AssignmentExpression") unknown = namesIn(node.left);
  else if (node.type === "CatchClause") unknown = namesIn(node.param);
  else if ("params" in node) unknown = [node.id, ...node.params].flatMap(namesIn);
  else if (node.type === "ImportDeclaration") unknown = declaredBy(node);
  for (const name of unknown) values.set(name, null);
}

function keyOf(key: AnyNode, computed: boolean, { values }: Scopes): string | undefined {
  if (!computed && key.type === "Identifier") return key.name;
  const value = key.type === "Identifier" ? values.get(key.name) : key;
  if (value?.type === "TemplateLiteral" && value.expressions.length === 0) return value.quasis[0]!.value.raw;
  return value?.type === "Literal" && typeof value.value === "string" ? value.value : undefined;
}

/** Code for an object of the same kind, as far as the kind shows. A known kind needs fewer polyfills. */
function objectsLike(node: Expression | Super | null | undefined, scopes: Scopes, depth = 0): string[] {
  if (node?.type === "ArrayExpression") return ["[]"];
  if (node?.type === "ObjectExpression") return ["({})"];
  if (node?.type === "TemplateLiteral" || (node?.type === "Literal" && typeof node.value === "string")) return ['""'];
  if (node?.type === "Literal" && node.regex) return ["/a/"];
  if (node?.type === "NewExpression" && node.callee.type === "Identifier" && mayBeBuiltIn(node.callee.name))
    return [scopes.values.has(node.callee.name) ? ANY_OBJECT : `new ${node.callee.name}()`];
  if (node?.type === "MemberExpression" && !node.computed && node.property.type === "Identifier") {
    const { name } = node.property;
    const isNamed = (owner: string): boolean =>
      name === "prototype" ? mayBeBuiltIn(owner) : GLOBAL_OBJECTS.has(owner);
    const { object } = node;
    if (object.type === "Identifier" && isNamed(object.name) && !scopes.topLevel.has(object.name))
      return [`${object.name}.${name}`];
  }
  if (node?.type !== "Identifier") return [ANY_OBJECT];
  const { name } = node;
  const value = scopes.values.get(name);
  const own =
    value && depth < 4 ? objectsLike(value, scopes, depth + 1) : [ANY_OBJECT, ...(scopes.aliases.get(name) ?? [])];
  if (!mayBeBuiltIn(name) || scopes.topLevel.has(name)) return own;
  return scopes.values.has(name) ? [name, ...own] : [name];
}

const member = (object: string, key: string): string => `${object}[${JSON.stringify(key)}]`;

function memberUses(node: MemberExpression, parent: AnyNode, scopes: Scopes): string[] {
  const { property, computed, object } = node;
  const objects = objectsLike(object, scopes);
  if (computed && property.type === "MemberExpression" && property.object.type === "Identifier") {
    const symbol = property.object.name === "Symbol" && keyOf(property.property, property.computed, scopes);
    if (symbol) return objects.map((one) => `${one}[${member("Symbol", symbol)}]`);
  }
  const key = keyOf(property, computed, scopes);
  if (key === undefined || key === "prototype") return objects;
  // `split` needs a polyfill only for a regular expression.
  const [separator] = parent.type === "CallExpression" && parent.callee === node ? parent.arguments : [];
  const call = key === "split" && separator?.type === "Literal" && !separator.regex ? '("")' : "";
  return objects.map((one) => member(one, key) + call);
}

function usesOf(node: AnyNode, parent: AnyNode, scopes: Scopes): string[] {
  switch (node.type) {
    case "Identifier": {
      const isObjectOfMember = parent.type === "MemberExpression" && parent.object === node;
      const isLocal = scopes.topLevel.has(node.name) || (!mayBeBuiltIn(node.name) && scopes.values.has(node.name));
      return isObjectOfMember || isLocal ? [] : [`(${node.name})`];
    }
    case "MemberExpression":
      return memberUses(node, parent, scopes);
    case "ObjectPattern": {
      const from = parent.type === "VariableDeclarator" ? parent.init : "right" in parent ? parent.right : undefined;
      const keys = node.properties.flatMap(
        (one) => (one.type === "Property" && keyOf(one.key, one.computed, scopes)) || [],
      );
      return objectsLike(from, scopes).flatMap((object) => keys.map((key) => member(object, key)));
    }
    case "BinaryExpression": {
      const key = node.operator === "in" && keyOf(node.left, true, scopes);
      return key ? objectsLike(node.right, scopes).map((object) => `(${JSON.stringify(key)} in ${object})`) : [];
    }
    case "ImportExpression":
      return ['import("a")'];
    case "ForOfStatement":
    case "ArrayPattern":
      return ["[...f()]"];
    case "SpreadElement":
      return parent.type === "ObjectExpression" ? [] : ["[...f()]"];
    case "YieldExpression":
      return node.delegate ? ["[...f()]"] : [];
    default:
      return "async" in node && node.async ? ["(async function () {})"] : [];
  }
}

/** Where a name's scope is in doubt, it counts as the built-in's: a polyfill too many does no harm. */
export function builtInUses(program: Program): Set<string> {
  const scopes: Scopes = { values: new Map(), aliases: new Map(), topLevel: new Set(program.body.flatMap(declaredBy)) };
  walk(program, (node) => noteBinding(node, scopes));
  const uses = new Set<string>();
  walk(program, (node, parent) => {
    for (const use of usesOf(node, parent, scopes)) uses.add(use);
  });
  return uses;
}
