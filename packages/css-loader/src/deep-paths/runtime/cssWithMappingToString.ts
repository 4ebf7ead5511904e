import type { Item } from "../../runtime/item.ts";
import { mapComment } from "../../runtime/map-comment.ts";

/** css-loader 5's name for sourceMaps.js, which also named each source in a comment. */
export default function textWithSourcesAndMap(item: Item): string {
  var map = item[3] as { sources: string[]; sourceRoot?: string } | undefined;
  if (!map || typeof btoa !== "function") return item[1];
  var root = map.sourceRoot || "";
  var comments = map.sources.map(function (source) {
    return "\n/*# sourceURL=" + (root + source).replace(/\*\//g, "%2A/") + " */";
  });
  return item[1] + comments.join("") + mapComment(map);
}
