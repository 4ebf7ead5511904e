import type { Item } from "../../runtime/item.ts";
import { mapComment } from "../../runtime/map-comment.ts";

export default function textWithMap(item: Item): string {
  return item[3] && typeof btoa === "function" ? item[1] + mapComment(item[3]) : item[1];
}
