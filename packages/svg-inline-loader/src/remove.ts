import { elementsUnder, type SvgNode } from "./nodes.ts";

const isSize = (name: string): boolean => name === "width" || name === "height";

/** Lets the page set the picture's size. An `<svg>` inside it keeps its own, which is a part of the drawing. */
export function removeSize(nodes: readonly SvgNode[]): void {
  const inSvg = elementsUnder(nodes, ({ name }) => name === "svg");
  for (const node of nodes) {
    if (node.type !== "start" || node.name !== "svg" || inSvg.has(node.parent)) continue;
    node.attributes = node.attributes.filter(({ name }) => !isSize(name));
  }
}

export function removeAttributes(nodes: readonly SvgNode[], names: ReadonlySet<string>): void {
  for (const node of names.size > 0 ? nodes : []) {
    if (node.type === "start") node.attributes = node.attributes.filter(({ name }) => !names.has(name));
  }
}

export function withoutElements(nodes: readonly SvgNode[], names: ReadonlySet<string>): SvgNode[] {
  const removed = elementsUnder(nodes, ({ name }) => names.has(name));
  return nodes.filter((node) => !removed.has(node.type === "start" ? node : node.parent));
}
