import { addElement, removeNode } from "./elements.ts";
import { isExternal, isLayerOrder, textOf } from "./item-text.ts";
import type { Item, Settings, Slot, UseOptions } from "./registry.ts";
import { styleTag } from "./style-tag.ts";
import { targetOf } from "./target.ts";

interface Singleton {
  element: HTMLElement;
  /** Stands between the `@import` rules, which count only at the top, and the rest. */
  afterImports: Text;
}

var pageSingleton: Singleton | undefined;
var byTarget: WeakMap<Node, Singleton> | undefined;

/** An `@import` at the top would otherwise be the first to name its layer, and so make it the weakest. */
function raiseLayerOrder(element: HTMLElement): void {
  (Array.prototype.slice.call(element.childNodes) as Text[]).reverse().forEach(function (node) {
    if (isLayerOrder(node.data)) element.insertBefore(node, element.firstChild);
  });
}

export function singletonTag(settings: Settings, options: UseOptions, first: Item): Slot {
  var target = targetOf(options);
  var singleton = target ? (byTarget = byTarget || new WeakMap()).get(target) : pageSingleton;
  if (!singleton) {
    var created = addElement(document.createElement("style"), settings, options);
    singleton = { element: created, afterImports: created.appendChild(document.createTextNode("")) };
    if (target) byTarget!.set(target, singleton);
    else pageSingleton = singleton;
  }
  var element = singleton.element;
  if (isExternal(first) && / layer\(/.test(textOf(first))) raiseLayerOrder(element);
  var text = element.insertBefore(document.createTextNode(""), isExternal(first) ? singleton.afterImports : null);
  return {
    node: isExternal(first) ? undefined : text,
    write: function (item) {
      text.data = textOf(item);
    },
    remove: function () {
      removeNode(text);
      // The page's tag stays, and with it its place in the cascade.
      if (!target || element.childNodes.length > 1) return;
      removeNode(element);
      byTarget!.delete(target);
    },
  };
}

/** Internet Explorer 9 allows only 31 style tags. */
export function autoTag(settings: Settings, options: UseOptions, item: Item): Slot {
  return document.all && !window.atob ? singletonTag(settings, options, item) : styleTag(settings, options);
}
