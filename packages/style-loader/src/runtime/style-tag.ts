import { addElement, removeNode } from "./elements.ts";
import { textOf } from "./item-text.ts";
import type { Settings, Slot, UseOptions } from "./registry.ts";

export function styleTag(settings: Settings, options: UseOptions): Slot {
  var element = addElement("style", settings, options);
  return {
    node: element,
    write: function (item) {
      var css = textOf(item);
      if (item[3]) {
        var map = btoa(unescape(encodeURIComponent(JSON.stringify(item[3]))));
        css += "\n/*# sourceMappingURL=data:application/json;base64," + map + " */";
      }
      if (settings.transform) settings.transform(css, element, options);
      else element.textContent = css;
    },
    remove: function () {
      removeNode(element);
    },
  };
}
