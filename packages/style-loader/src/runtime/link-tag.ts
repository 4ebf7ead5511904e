import { addElement, removeNode } from "./elements.ts";
import type { Item, Settings, Slot, UseOptions } from "./registry.ts";

/** The item's text is the URL of an emitted file. */
export function linkTag(settings: Settings, options: UseOptions, first: Item): Slot {
  var element = document.createElement("link");
  var url = first[1];
  element.rel = "stylesheet";
  element.href = url;
  addElement(element, settings, options);
  return {
    node: element,
    write: function (item) {
      // A custom `insert` may have changed the first URL, and that must stand.
      if (item[1] !== url) element.href = url = item[1];
    },
    remove: function () {
      removeNode(element);
    },
  };
}
