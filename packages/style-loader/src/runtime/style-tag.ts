import { addElement, removeNode, textOf } from "./elements.ts";
import { acquire, pageEntries, type Item, type Settings, type Slot, type UseOptions } from "./registry.ts";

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

/** The whole of the default inject type, where there are no hot updates. */
export function inject(list: Item[], settings?: Settings): void {
  acquire(list, styleTag, settings || {}, {}, pageEntries);
}
