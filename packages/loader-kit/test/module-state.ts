// Finds state that a source file keeps by itself, outside the lifetimes of host/lifetimes.ts.
import { parseAst } from "rolldown/parseAst";

const CHANGING_METHODS = /^(?:add|set|delete|clear|push|pop|shift|unshift|splice|sort|reverse|fill)$/;
const COLLECTIONS = /^(?:Map|Set|Array|\w+Array)$/;
const UNCHANGING_CLASSES = /^(?:RegExp|URL|TextDecoder|TextEncoder|Intl)$/;
const WRAPPERS = /^(?:TS\w+Expression|ChainExpression|ParenthesizedExpression)$/;

const childrenOf = (node) =>
  Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === "string");
const isFunction = ({ type }) => /^(?:Arrow)?Function/.test(type);
const unwrap = (node) => (WRAPPERS.test(node.type) ? unwrap(node.expression) : node);

function rootName(wrapped) {
  const node = unwrap(wrapped);
  if (node.type === "CallExpression") return node.callee.property?.name === "get" ? rootName(node.callee) : undefined;
  return node.type === "MemberExpression" ? rootName(node.object) : node.name;
}

function namesIn(pattern) {
  if (!pattern) return [];
  if (pattern.type === "Identifier") return [pattern.name];
  const { properties, elements, value, left, argument, parameter } = pattern;
  return (properties ?? elements ?? [value ?? left ?? argument ?? parameter]).flatMap(namesIn);
}

/** The names that a function, a block or a loop declares for itself. */
function declaredBy(node) {
  const declarations = childrenOf(node).flatMap((child) => (child.declaration ?? child).declarations ?? []);
  return [...(node.params ?? []), node.param, ...declarations.map(({ id }) => id)].flatMap(namesIn);
}

/** The object that a node writes to, if any. */
function writtenBy(node) {
  // A sticky expression is told where to start before each use, and remembers nothing.
  if (node.type === "AssignmentExpression") return node.left.property?.name === "lastIndex" ? undefined : node.left;
  if (node.type === "UpdateExpression" || node.operator === "delete") return node.argument;
  if (node.type !== "CallExpression" || unwrap(node.callee).type !== "MemberExpression") return undefined;
  const { object, property } = unwrap(node.callee);
  if (/^(?:Object|Reflect)$/.test(object.name)) {
    return /^(?:assign|set|definePropert(?:y|ies))$/.test(property.name) ? node.arguments[0] : undefined;
  }
  return CHANGING_METHODS.test(property.name) ? object : undefined;
}

/** Whether evaluating this makes something that exists in order to change: an empty collection, an instance, a queue. */
function makesState(node) {
  if (isFunction(node)) return false;
  if (node.type === "NewExpression") {
    const name = rootName(node.callee);
    if (COLLECTIONS.test(name) ? node.arguments.length === 0 : !UNCHANGING_CLASSES.test(name)) return true;
  }
  if (node.type === "CallExpression") {
    const callee = unwrap(node.callee);
    if (callee.name === "createQueue") return true;
    if (isFunction(callee) && childrenOf(callee.body).some(({ kind }) => kind === "let")) return true;
  }
  return childrenOf(node).some(makesState);
}

/** The names of a TypeScript module's variables that change after it has loaded, and of the hooks that it taps. */
export function findModuleState(text) {
  const program = parseAst(text, { lang: "ts" });
  const state = new Set<string>();
  const hooks: string[] = [];
  for (const { kind, declarations = [], declare } of program.body.map((node) => node.declaration ?? node)) {
    for (const { id, init } of declare ? [] : declarations) {
      if (kind !== "const" || makesState(init)) for (const name of namesIn(id)) state.add(name);
    }
  }

  function visit(node, visible, isInFunction) {
    const written = isInFunction && writtenBy(node);
    if (written && visible.includes(rootName(written))) state.add(rootName(written));
    if (node.type === "PropertyDefinition" && node.static && (!node.readonly || (node.value && makesState(node.value))))
      state.add(node.key.name);
    if (node.type === "CallExpression" && /^tap(?:Async|Promise)?$/.test(unwrap(node.callee).property?.name))
      hooks.push(text.slice(node.start, node.callee.end));
    const hidden = node === program ? [] : declaredBy(node);
    const inside = visible.filter((name) => !hidden.includes(name));
    for (const child of childrenOf(node)) visit(child, inside, isInFunction || isFunction(node));
  }
  const imported = program.body.flatMap(({ specifiers = [] }) => specifiers.map(({ local }) => local.name));
  visit(program, [...declaredBy(program), ...imported, "globalThis", "global"], false);
  return { state: [...state], hooks };
}
