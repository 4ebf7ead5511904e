import { addElement, removeNode } from "./elements.ts";
import { textWithMap } from "./item-text.ts";
import type { Item, Settings, Slot, UseOptions } from "./registry.ts";

/** The slot of a tag that is in the page already. */
export function slotOfTag(element: HTMLElement, settings: Settings, options: UseOptions): Slot {
  return {
    node: element,
    write: function (item) {
      var css = textWithMap(item);
      if (settings.transform) settings.transform(css, element, options);
      else if (element.textContent !== css) element.textContent = css;
    },
    remove: function () {
      removeNode(element);
    },
  };
}

export function styleTag(settings: Settings, options: UseOptions): Slot {
  return slotOfTag(addElement(document.createElement("style"), settings, options), settings, options);
}

/** As in style-loader 2, the media query is an attribute of the tag. */
export function mediaTag(settings: Settings, options: UseOptions): Slot {
  var plain = styleTag(settings, options);
  var element = plain.node as HTMLElement;
  return {
    node: element,
    write: function (item) {
      var rest = item.slice() as Item;
      rest[2] = "";
      if (item[2]) element.setAttribute("media", item[2]);
      else element.removeAttribute("media");
      plain.write(rest);
    },
    remove: function () {
      removeNode(element);
    },
  };
}
