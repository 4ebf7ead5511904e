import { addPrefixes } from "./add-prefixes.ts";
import { findForbidden } from "./forbidden.ts";
import { optimizeSvg } from "./optimize.ts";
import { nameSet, type Settings } from "./options.ts";
import { parseSvg } from "./parse.ts";
import { prefixesOf, type Origin } from "./prefixes.ts";
import type { OnFault } from "./prolog.ts";
import { removeAttributes, removeSize, withoutElements } from "./remove.ts";
import { serialize } from "./serialize.ts";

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
