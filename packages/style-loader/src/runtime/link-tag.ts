import { addElement, removeNode } from "./elements.ts";
import type { Settings, Slot, UseOptions } from "./registry.ts";

/** The item's text is the URL of an emitted file. */
export function linkTag(settings: Settings, options: UseOptions): Slot {
  var element = addElement("link", settings, options) as HTMLLinkElement;
  element.rel = element.rel || "stylesheet";
  return {
    node: element,
    write: function (item) {
      element.href = item[1];
    },
    remove: function () {
      removeNode(element);
    },
  };
}
