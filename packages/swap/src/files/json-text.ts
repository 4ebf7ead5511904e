// jsonc-parser's own `modify` reformats the lines beside a change, so only its tree is used.
import { findNodeAtLocation, parseTree, type Node } from "jsonc-parser";
import { lineBreakOf } from "./texts.ts";

const endOf = (node: Node): number => node.offset + node.length;
const splice = (text: string, start: number, end: number, inserted = ""): string =>
  text.slice(0, start) + inserted + text.slice(end);

function treeOf(text: string): Node {
  return parseTree(text.replace(/^\uFEFF/, " "))!;
}

function spaceBefore(text: string, node: Node): string {
  return text.slice(text.slice(0, node.offset).trimEnd().length, node.offset);
}

/** Adds a property as the last of an object, laid out like the ones that are there. */
function append(text: string, tree: Node, keys: string[], depth: number, value: string | boolean): string {
  const object = findNodeAtLocation(tree, keys.slice(0, depth))!;
  const [first] = tree.children ?? [];
  const opening = first ? spaceBefore(text, first) : "\n  ";
  const indent = opening.slice(opening.lastIndexOf("\n") + 1);
  const spaceAt = (level: number): string =>
    opening.includes("\n") ? lineBreakOf(text) + indent.repeat(level) : opening;
  const colon = first ? text.slice(endOf(first.children![0]!), first.children![1]!.offset) : ": ";
  const property = (level: number): string => {
    const isLast = level === keys.length - 1;
    const content = isLast
      ? JSON.stringify(value)
      : `{${spaceAt(level + 2)}${property(level + 1)}${spaceAt(level + 1)}}`;
    return JSON.stringify(keys[level]) + colon + content;
  };

  const last = object.children?.at(-1);
  if (last) return splice(text, endOf(last), endOf(last), `,${spaceBefore(text, last)}${property(depth)}`);
  return splice(text, object.offset + 1, endOf(object) - 1, spaceAt(depth + 1) + property(depth) + spaceAt(depth));
}

export function setInJson(text: string, keys: string[], value: string | boolean): string {
  const tree = treeOf(text);
  const existing = findNodeAtLocation(tree, keys);
  if (existing) return splice(text, existing.offset, endOf(existing), JSON.stringify(value));
  const firstMissing = keys.findIndex((_, index) => !findNodeAtLocation(tree, keys.slice(0, index + 1)));
  return append(text, tree, keys, firstMissing, value);
}

/** Also removes the objects that this leaves empty. */
export function removeFromJson(text: string, keys: string[]): string {
  const property = findNodeAtLocation(treeOf(text), keys)?.parent;
  if (!property) return text;
  const object = property.parent!;
  const siblings = object.children!;
  const index = siblings.indexOf(property);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];
  if (previous) return splice(text, endOf(previous), endOf(property));
  if (next) return splice(text, property.offset, next.offset);
  return keys.length > 1 ? removeFromJson(text, keys.slice(0, -1)) : splice(text, object.offset + 1, endOf(object) - 1);
}
