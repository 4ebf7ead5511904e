import type { Item } from "../../runtime/item.ts";

/** An external `@import` without its conditions, and those that have been written into it. */
type Written = [rule: string, media?: string, supports?: string, layer?: string];

/** Copies of an item keep its seventh element, and other tools ignore it. */
type ExternalItem = Item & { 6?: Written };

var EXTERNAL = /^@import url\((?:"[^"]*"|[^)]*)\);$/;

function nest(item: Item, inner: Written): Written {
  var layer = item[5] == null ? inner[3] : item[5];
  return [
    inner[0],
    item[2] && inner[1] ? item[2] + " and " + inner[1] : item[2] || inner[1],
    item[4] && inner[2] ? "(" + item[4] + ") and (" + inner[2] + ")" : item[4] || inner[2],
    item[5] && inner[3] ? item[5] + "." + inner[3] : layer,
  ];
}

/**
 * Writes the conditions of each external `@import` into its text. Left to do that, Rspack's extraction drops the layer
 * and the semicolon, and both plugins take a semicolon in the URL for the end of the rule.
 */
export default function spellOutConditions(list: ExternalItem[]): void {
  list.forEach(function (item) {
    if (!item[6] && !EXTERNAL.test(item[1])) return;
    var written = (item[6] = nest(item, item[6] || [item[1].slice(0, -1)]));
    var layer = written[3] == null ? "" : written[3] ? "layer(" + written[3] + ")" : "layer";
    var supports = written[2] && "supports(" + written[2] + ")";
    item[1] = [written[0], layer, supports, written[1]].filter(Boolean).join(" ") + ";";
    item[2] = item[4] = item[5] = undefined;
  });
}
