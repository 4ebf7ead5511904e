import type { Item } from "./item.ts";

/** Another sheet's items are undefined, or not yet an array, while an import cycle is open. */
export function copiesOf(items: unknown): Item[] {
  return (Array.isArray(items) ? (items as Item[]) : []).map(function (inner) {
    var item = inner.slice() as Item;
    item.key = inner.key || (inner[0] as string);
    item.via = inner.via;
    return item;
  });
}

/** Adds another sheet's items. With `once`, as for a sheet that is composed from, only those that are new. */
export function addImport(list: Item[], items: unknown, once?: boolean): void {
  var present = (once ? list : []).map(function (item) {
    return item[0];
  });
  copiesOf(items).forEach(function (item) {
    if (item[0] == null || present.indexOf(item[0]) < 0) list.push(item);
  });
}

/** Marks a finished list as the sheet with this key, and drops what a cycle of imports has brought back to it. */
export function identify(list: Item[], key: string): Item[] {
  var file = key.slice(0, 8);
  list.splice(0).forEach(function (item) {
    var via = item.via || "";
    if (via.indexOf(file) >= 0) return;
    item.key = item.key || key;
    item.via = via + file;
    list.push(item);
  });
  return list;
}

/** The list of a sheet with imports. Its own item has its key for an id. */
export function joinLists(imports: [items: unknown, once?: boolean][], own: Item): Item[] {
  var list: Item[] = [];
  imports.forEach(function (row) {
    addImport(list, row[0], row[1]);
  });
  list.push(own);
  return identify(list, own[0] as string);
}
