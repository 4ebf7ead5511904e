import type { Item } from "../../runtime/item.ts";

export default function textWithoutMap(item: Item): string {
  return item[1];
}
