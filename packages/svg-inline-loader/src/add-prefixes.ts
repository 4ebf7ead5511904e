import { renameInSheet, renameInValue } from "./css.ts";
import { decode, editWritten } from "./escapes.ts";
import type { StartTag, SvgNode } from "./nodes.ts";
import { Renaming, type Prefixes } from "./renaming.ts";

/** These hold values of the attribute that an animation's `attributeName` names. */
const ANIMATED_VALUES = new Set(["from", "to", "values"]);

function idsOf(nodes: readonly SvgNode[]): Set<string> {
  const ids = new Set<string>();
  for (const node of nodes) {
    if (node.type !== "start") continue;
    for (const { name, value } of node.attributes) if (name === "id" && value) ids.add(decode(value));
  }
  return ids;
}

function renameInTag({ attributes }: StartTag, renaming: Renaming): void {
  const animated = attributes.find(({ name }) => name === "attributeName")?.value;
  const rename = (name: string, value: string): string => renameInValue(renaming.attribute({ name, value }), renaming);
  for (const attribute of attributes) {
    attribute.value = editWritten(attribute.value, (value) =>
      animated && ANIMATED_VALUES.has(attribute.name)
        ? value.replace(/[^;]+/g, (one) => rename(animated, one))
        : rename(attribute.name, value),
    );
  }
}

/** Renames classes and ids, with all that refers to them, in place. */
export function addPrefixes(nodes: readonly SvgNode[], prefixes: Prefixes): void {
  const renaming = new Renaming(prefixes, idsOf(nodes));
  for (const node of nodes) {
    if (node.type === "start") renameInTag(node, renaming);
    else if (node.type === "text" && node.parent?.name === "style") {
      node.text = editWritten(node.text, (css) => renameInSheet(css, renaming));
    }
  }
}
