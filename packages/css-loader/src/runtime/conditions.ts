import { underConditions, type Item } from "./item.ts";
import { copiesOf } from "./sheet-list.ts";

/** Another sheet's items under the conditions of its `@import`. css-loader 5 joins nested media queries. */
export function withConditions(
  items: unknown,
  media?: string,
  supports?: string,
  layer?: string,
  joinsMedia?: boolean,
): Item[] {
  return copiesOf(items).map(function (item) {
    var joined = joinsMedia && media && item[2] && media + " and " + item[2];
    // An item has room for one condition of each kind. One that it has already moves into its text.
    var inner = layer == null ? undefined : item[5];
    item[1] = underConditions(item[1], joined ? "" : media && item[2], supports && item[4], inner);
    if (media) item[2] = joined || media;
    if (supports) item[4] = supports;
    if (layer != null) item[5] = layer;
    if (media || supports || layer != null) item.key = JSON.stringify([media, supports, layer]) + item.key;
    return item;
  });
}
