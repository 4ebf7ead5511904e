import { isExternal, isLayerOrder, textOf } from "./item-text.ts";
import type { Item, Settings, Slot, UseOptions } from "./registry.ts";
import { styleTag } from "./style-tag.ts";
import { targetOf } from "./target.ts";

function rootOf(settings: Settings, options: UseOptions): Document | ShadowRoot {
  var node =
    targetOf(options) || (typeof settings.insert === "string" && document.querySelector(settings.insert)) || document;
  var root = (node as HTMLIFrameElement).contentDocument || node.getRootNode();
  // An element that is not attached yet has no root that could adopt anything.
  return "adoptedStyleSheets" in root ? root : node.ownerDocument || document;
}

export function adoptedSheet(settings: Settings, options: UseOptions, first: Item): Slot {
  // A constructed sheet cannot hold an @import, and old browsers have none. Tags come before adopted sheets, so the
  // order of layers has to be in one too.
  if (isExternal(first) || isLayerOrder(first[1]) || !document.adoptedStyleSheets) return styleTag(settings, options);
  var root = rootOf(settings, options);
  // Only the document that made a sheet can adopt it.
  var sheet = new ((root.ownerDocument || root).defaultView || window).CSSStyleSheet();
  function others(): CSSStyleSheet[] {
    return root.adoptedStyleSheets.filter(function (other) {
      return other !== sheet;
    });
  }
  root.adoptedStyleSheets = others().concat(sheet);
  return {
    constructed: sheet,
    write: function (item) {
      sheet.replaceSync(textOf(item));
    },
    remove: function () {
      root.adoptedStyleSheets = others();
    },
    moveBefore: function (next) {
      var sheets = others();
      var position = next ? sheets.indexOf(next.constructed!) : sheets.length;
      if (position >= 0) root.adoptedStyleSheets = sheets.slice(0, position).concat(sheet, sheets.slice(position));
    },
  };
}
