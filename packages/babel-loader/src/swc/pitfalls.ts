// Finds in Babel's tree the code that SWC lowers wrongly.
import { SWC_PITFALLS, type SwcPitfall } from "@loadwright/loader-kit";
import type { SyntaxNode } from "../babel-types.ts";
import type { Contains, NodeTest } from "./source-tree.ts";

export interface Pitfall extends SwcPitfall {
  isAt: NodeTest;
}

const LOOPS = new Set(["ForStatement", "ForInStatement", "ForOfStatement", "WhileStatement", "DoWhileStatement"]);
const TYPE_WRAPPERS = new Set(["TSAsExpression", "TSSatisfiesExpression", "TSNonNullExpression", "TSTypeAssertion"]);

const unwrap = (node: SyntaxNode): SyntaxNode => (TYPE_WRAPPERS.has(node.type) ? unwrap(node.expression!) : node);
const isFunction = ({ params }: SyntaxNode): boolean => params !== undefined;
const pauses = ({ type }: SyntaxNode): boolean => type === "AwaitExpression" || type === "YieldExpression";
const isVar = ({ type, kind }: SyntaxNode): boolean => type === "VariableDeclaration" && kind === "var";
const isAccessor = ({ kind }: SyntaxNode): boolean => kind === "get" || kind === "set";

function shadowsNameInParameters({ params = [], body }: SyntaxNode, contains: Contains): boolean {
  const isUsed = (name: string): boolean =>
    params.some((one) =>
      contains(one, ({ type, right }) => type === "AssignmentPattern" && contains(right!, (at) => at.name === name)),
    );
  return (
    params.some(({ type }) => type !== "Identifier") &&
    contains(body as SyntaxNode, (node) => isVar(node) && node.declarations!.some(({ id }) => isUsed(id?.name ?? "")))
  );
}

function assignsOwnClass(block: SyntaxNode, contains: Contains): boolean {
  const statements = Array.isArray(block.body) ? block.body.map((one) => one.declaration ?? one) : [];
  const names = statements.flatMap(({ type, id }) => (type === "ClassDeclaration" && id ? [id.name] : []));
  return (
    names.length > 0 &&
    contains(block, ({ type, left }) => type === "AssignmentExpression" && names.includes(left!.name))
  );
}

const usesContext = (node: SyntaxNode): boolean =>
  node.type === "ThisExpression" || node.name === "arguments" || pauses(node);

const TESTS: Record<keyof typeof SWC_PITFALLS, NodeTest> = {
  privateNameInChain: ({ type, property }) => type === "OptionalMemberExpression" && property!.type === "PrivateName",
  callOfChain: ({ type, callee, tag }) =>
    (type === "CallExpression" || type === "TaggedTemplateExpression") &&
    unwrap((callee ?? tag)!).type === "OptionalMemberExpression",
  accessorBesideComputedKey: ({ type, properties }) =>
    type === "ObjectExpression" && properties!.some(isAccessor) && properties!.some(({ computed }) => computed),
  superInObject: (node, contains) => node.type === "ObjectMethod" && contains(node, ({ type }) => type === "Super"),
  namelessClass: ({ type, id, body }) =>
    type === "ClassExpression" &&
    !id &&
    ((body as SyntaxNode).body as SyntaxNode[]).some((one) => one.static || one.type === "StaticBlock"),
  reassignedClass: assignsOwnClass,
  contextInClassKey: ({ type, computed, key }, contains) =>
    type === "ClassMethod" && Boolean(computed) && contains(key!, usesContext),
  varInWaitingLoop: (node, contains) =>
    LOOPS.has(node.type) && [pauses, isVar, isFunction].every((test) => contains(node, test)),
  finallyInAsyncGenerator: (node, contains) =>
    Boolean(node.async && node.generator) &&
    contains(node, ({ finalizer }) => Boolean(finalizer) && contains(finalizer!, pauses)),
  varBesideDefault: (node, contains) =>
    isFunction(node) && Boolean(node.body) && shadowsNameInParameters(node, contains),
};

export const PITFALLS: Pitfall[] = Object.entries(SWC_PITFALLS).map(([name, pitfall]) => ({
  ...pitfall,
  isAt: TESTS[name as keyof typeof TESTS],
}));
