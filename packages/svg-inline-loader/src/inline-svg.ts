import { addPrefixes } from "./add-prefixes.ts";
import { optimizeSvg } from "./optimize.ts";
import { nameSet, type Settings } from "./options.ts";
import { parseSvg } from "./parse.ts";
import { prefixesOf, type Origin } from "./prefixes.ts";
import type { OnFault } from "./prolog.ts";
import { removeAttributes, removeSize, withoutElements } from "./remove.ts";
import { serialize } from "./serialize.ts";
import type { SvgNode } from "./nodes.ts";

/** What `warnTags` and `warnTagAttrs` find. */
function* findForbidden(nodes: readonly SvgNode[], settings: Settings): Generator<string> {
  const [tags, attributes] = [nameSet(settings.warnTags), nameSet(settings.warnTagAttrs)];
  for (const node of tags.size + attributes.size > 0 ? nodes : []) {
    if (node.type !== "start") continue;
    if (tags.has(node.name)) yield `forbidden tag ${node.name}`;
    const names = node.attributes.flatMap(({ name }) => (attributes.has(name) ? name : []));
    if (names.length > 0) yield `tag ${node.name} has forbidden attrs: ${names.join(", ")}`;
  }
}

/** The markup to put in a page. `label` names the file on the console. */
export function inlineSvg(source: string, settings: Settings, origin: Origin, label: string, onFault: OnFault): string {
  const { optimize } = settings;
  let nodes = parseSvg(
    optimize ? optimizeSvg(source, optimize === true ? {} : optimize, origin.resourcePath) : source,
    onFault,
  );
  // As in svg-inline-loader, no other value turns these on.
  if (Object.is(settings.removeSVGTagAttrs, true)) removeSize(nodes);
  // Not a warning of the build, since svg-inline-loader's are none, and a build may be set to fail on those.
  for (const finding of findForbidden(nodes, settings)) console.warn(`svg-inline-loader: ${finding}${label}`);

  const prefixes = prefixesOf(settings, source, origin);
  if (Object.is(settings.removeTags, true)) nodes = withoutElements(nodes, nameSet(settings.removingTags));
  removeAttributes(nodes, nameSet(settings.removingTagAttrs));
  if (prefixes.classPrefix || prefixes.idPrefix) addPrefixes(nodes, prefixes);
  return serialize(nodes);
}
