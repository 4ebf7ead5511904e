import { withConditions } from "../../runtime/conditions.ts";
import { importedName } from "../../runtime/imported-name.ts";
import { underConditions, type Item } from "../../runtime/item.ts";
import { addImport, identify } from "../../runtime/sheet-list.ts";

interface SheetList extends Array<Item> {
  i(items: unknown, media?: string, once?: boolean, supports?: string, layer?: string, joinsMedia?: boolean): void;
}

/** An empty list of sheets, with the methods that other tools call. `textOf` may add an item's source map. */
function createList(textOf?: (item: Item) => string): SheetList {
  var list = [] as Item[] as SheetList;
  list.toString = function (this: Item[]) {
    return this.map(function (item) {
      return underConditions(textOf ? textOf(item) : item[1], item[2], item[4], item[5]);
    }).join("");
  };
  list.i = function (items, media, once, supports, layer, joinsMedia) {
    var added = typeof items === "string" ? [[null, items, undefined]] : items;
    addImport(list, withConditions(added, media, supports, layer, joinsMedia), once);
  };
  return list;
}

// These ride along, because an extraction plugin runs every runtime module again for each sheet.
createList.identify = function (list: Item[], key: string): void {
  // What stands before the sheet's text, such as an external @import, must not take that text's place in the page.
  list.slice(0, -1).forEach(function (item) {
    item.key = item.key || "@" + key;
  });
  identify(list, key);
};
createList.importedName = importedName;

export default createList;
