import type { Handlebars, SyntaxNode } from "./handlebars.ts";

/** A template's tree, and all of its nodes in the order in which they are written. */
export function parseTemplate(handlebars: Handlebars, source: string): { root: SyntaxNode; nodes: SyntaxNode[] } {
  // Compiling strips the white space around blocks, so parsing need not.
  const root = handlebars.parseWithoutProcessing?.(source) ?? handlebars.parse(source);
  const nodes: SyntaxNode[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    const { name, params, hash, program, inverse, body } = node;
    const children = [name, params, hash?.pairs.map(({ value }) => value), program, inverse, body].flat();
    for (const child of children.reverse()) if (child) pending.push(child);
  }
  return { root, nodes };
}

const nameOf = (node: SyntaxNode | undefined): string => String(node?.original);

/** The partials that need no file: those that the template defines, or gives a block to fall back on. */
export function optionalPartials(nodes: readonly SyntaxNode[]): Set<string> {
  return new Set(
    nodes.flatMap(({ type, name, path, params }) => {
      if (type === "PartialBlockStatement") return nameOf(name);
      return type === "DecoratorBlock" && nameOf(path) === "inline" ? nameOf(params?.[0]) : [];
    }),
  );
}

export function firstUseOfPartial(nodes: readonly SyntaxNode[], partial: string): SyntaxNode | undefined {
  return nodes.find(({ type, name }) => type === "PartialStatement" && nameOf(name) === partial);
}
