// Babel's parser is a small part of compiling a file, so it settles what a pattern can only suspect.
import type { Babel, SyntaxNode } from "../babel-types.ts";
import type { Expansion } from "./expand.ts";

/** Whether a node, or anything inside it, passes a test. */
export type Contains = (root: SyntaxNode, test: (node: SyntaxNode) => boolean) => boolean;
export type NodeTest = (node: SyntaxNode, contains: Contains) => boolean;

export interface SourceFile {
  name: string;
  source: string;
  /** Parses on the first call, and throws if Babel cannot. */
  tree(): SyntaxNode;
  has(test: NodeTest): boolean;
}

export function sourceFile(
  babel: Babel,
  { options, parserPlugins }: Expansion,
  name: string,
  source: string,
): SourceFile {
  let program: SyntaxNode | undefined;
  const tree = (): SyntaxNode =>
    (program ??= babel.parseSync(source, {
      filename: name,
      configFile: false,
      babelrc: false,
      ...(options.targets !== undefined && { browserslistConfigFile: false }),
      sourceType: options.sourceType,
      parserOpts: { ...(options.parserOpts as object), plugins: parserPlugins, attachComment: false },
    }).program);
  const contains: Contains = (root, test) => {
    let isFound = false;
    babel.types.traverseFast(root, (node) => void (isFound ||= test(node)));
    return isFound;
  };
  return { name, source, tree, has: (test) => contains(tree(), (node) => test(node, contains)) };
}
