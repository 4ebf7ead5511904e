import { textOf } from "./item-text.ts";
import type { Item, Settings, Slot, UseOptions } from "./registry.ts";
import { slotOfTag, styleTag } from "./style-tag.ts";
import { targetOf } from "./target.ts";

export var SHEET_ATTRIBUTE = "data-sheet";

/** What a server's and a browser's build both call an item. Their ids and their spelling of URLs differ. */
export function renderedName(item: Item): string {
  var text = textOf(item).replace(/url\(("[^"]*"|[^)]*)\)/g, "");
  var hash = 0;
  for (var index = 0; index < text.length; index++) hash = (hash * 33 + text.charCodeAt(index)) >>> 0;
  return hash.toString(36);
}

var latest: Node | undefined;

/** A tag that the server has rendered, where it has, and otherwise a new one. */
export function renderedTag(settings: Settings, options: UseOptions, item: Item): Slot {
  if (targetOf(options)) return styleTag(settings, options);
  var tag = document.querySelector<HTMLElement>("style[" + SHEET_ATTRIBUTE + '="' + renderedName(item) + '"]');
  var slot = tag ? slotOfTag(tag, settings, options) : styleTag(settings, options);
  if (tag) {
    tag.removeAttribute(SHEET_ATTRIBUTE);
    // The browser's order holds, which may have sheets that the server never loaded.
    var isEarly = latest && tag.compareDocumentPosition(latest) === tag.DOCUMENT_POSITION_FOLLOWING;
    if (isEarly && latest!.parentNode === tag.parentNode) tag.parentNode!.insertBefore(tag, latest!.nextSibling);
  }
  latest = slot.node;
  return slot;
}
