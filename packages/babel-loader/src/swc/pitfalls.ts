// Code that SWC lowers wrongly, or not at all. Babel compiles a file that has some.
import type { SyntaxNode } from "../babel-types.ts";

/** Whether a node, or anything inside it, passes a test. */
export type Contains = (root: SyntaxNode, test: (node: SyntaxNode) => boolean) => boolean;

export interface Pitfall {
  reason: string;
  /** It matters only if SWC runs one of these transforms. */
  features: string[];
  /** A file that lacks any of these is not parsed. */
  hints: RegExp[];
  isAt(node: SyntaxNode, contains: Contains): boolean;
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

export const PITFALLS: Pitfall[] = [
  {
    reason: "a private name in an optional chain",
    features: ["transform-class-properties", "transform-private-methods"],
    hints: [/\?\.(?:[^;\n]|\n\s*[.?])*#/],
    isAt: ({ type, property }) => type === "OptionalMemberExpression" && property!.type === "PrivateName",
  },
  {
    reason: "a call of an optional chain in brackets",
    features: ["transform-optional-chaining"],
    hints: [/\?\./, /[\w$\]!>]\s*\)\s*[(`]/],
    isAt: ({ type, callee, tag }) =>
      (type === "CallExpression" || type === "TaggedTemplateExpression") &&
      unwrap((callee ?? tag)!).type === "OptionalMemberExpression",
  },
  {
    reason: "a getter or setter beside a computed key",
    features: ["transform-computed-properties"],
    hints: [/\b[gs]et(?:\s*\[|\s+[\w$"']+\s*\()/, /[{,]\s*(?:[gs]et|async|\*|\s)*\[.*\]\s*[:(]/],
    isAt: ({ type, properties }) =>
      type === "ObjectExpression" && properties!.some(isAccessor) && properties!.some(({ computed }) => computed),
  },
  {
    reason: "`super` in an object",
    features: ["transform-object-super"],
    hints: [/\bsuper\s*[.[]/, /setPrototypeOf|__proto__|^(?![^]*\bextends\b)/],
    isAt: (node, contains) => node.type === "ObjectMethod" && contains(node, ({ type }) => type === "Super"),
  },
  {
    reason: "a nameless class with static members",
    features: ["transform-class-properties", "transform-class-static-block", "transform-private-methods"],
    hints: [/[=:]\s*class\s*(?:\{|extends\b)/, /\bstatic\b/],
    isAt: ({ type, id, body }) =>
      type === "ClassExpression" &&
      !id &&
      ((body as SyntaxNode).body as SyntaxNode[]).some((one) => one.static || one.type === "StaticBlock"),
  },
  {
    reason: "a `var` beside a closure in a loop that waits",
    features: ["transform-block-scoping"],
    hints: [/\b(?:await|yield)\b/, /\bvar\b/, /\b(?:let|const)\b/, /\b(?:for|while)\b/],
    isAt: (node, contains) => LOOPS.has(node.type) && [pauses, isVar, isFunction].every((test) => contains(node, test)),
  },
  {
    reason: "`finally` in an async generator",
    features: ["transform-async-generator-functions"],
    hints: [/\basync\s*(?:function\s*)?\*/, /\bfinally\b/],
    isAt: (node, contains) =>
      Boolean(node.async && node.generator) &&
      contains(node, ({ finalizer }) => Boolean(finalizer) && contains(finalizer!, pauses)),
  },
  {
    reason: "a `var` with a name that a parameter's default uses",
    features: ["transform-parameters"],
    hints: [/\bvar\b/, /[(,{]\s*[\w$]+\s*=[^=>;][^;\n]*\)\s*(?:\{|=>)/],
    isAt: (node, contains) => isFunction(node) && Boolean(node.body) && shadowsNameInParameters(node, contains),
  },
];
