import type { SvgNode } from "./nodes.ts";
import { nameSet, type Settings } from "./options.ts";

/** What `warnTags` and `warnTagAttrs` find. */
export function* findForbidden(nodes: readonly SvgNode[], settings: Settings): Generator<string> {
  const [tags, attributes] = [nameSet(settings.warnTags), nameSet(settings.warnTagAttrs)];
  for (const node of tags.size + attributes.size > 0 ? nodes : []) {
    if (node.type !== "start") continue;
    if (tags.has(node.name)) yield `forbidden tag ${node.name}`;
    const names = node.attributes.flatMap(({ name }) => (attributes.has(name) ? name : []));
    if (names.length > 0) yield `tag ${node.name} has forbidden attrs: ${names.join(", ")}`;
  }
}
