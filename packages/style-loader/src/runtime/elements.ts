import type { Item, Settings, UseOptions } from "./registry.ts";

declare var __webpack_nonce__: string | undefined;

/** Creates a `<style>` or `<link>` with the configured attributes, and puts it where it belongs. */
export function addElement(tag: string, settings: Settings, options: UseOptions): HTMLElement {
  var element = document.createElement(tag);
  var insert = settings.insert || "head";
  var attributes = settings.attributes || {};
  if (__webpack_nonce__) element.setAttribute("nonce", __webpack_nonce__);
  for (var name in attributes) element.setAttribute(name, attributes[name]!);
  if (typeof insert == "function") insert(element, options);
  else {
    var parent = options.target || document.querySelector(insert);
    if (!parent) throw new Error('style-loader: nothing matches the "insert" option ' + insert);
    // An iframe and a document take styles in their head.
    (((parent as HTMLIFrameElement).contentDocument || (parent as Document)).head || parent).appendChild(element);
  }
  return element;
}

export function removeNode(node: Node): void {
  if (node.parentNode) node.parentNode.removeChild(node);
}

/** Whether an item is only an `@import` of something that was not bundled. */
export function isExternal(item: Item): boolean {
  return /^@import url\((?:"[^"]*"|[^)]*)\);$/.test(item[1]);
}

/** An item's CSS under its conditions. */
export function textOf(item: Item): string {
  var css = item[1];
  var media = item[2];
  var supports = item[4] && "supports(" + item[4] + ")";
  var layer = item[5];
  // A browser ignores an @import inside a block.
  if (isExternal(item)) {
    return (
      [css.slice(0, -1), layer == null ? "" : layer ? "layer(" + layer + ")" : "layer", supports, media]
        .join(" ")
        .trim() + ";"
    );
  }
  if (layer != null) css = "@layer" + (layer && " " + layer) + " {" + css + "}";
  if (media) css = "@media " + media + " {" + css + "}";
  return supports ? "@supports (" + item[4] + ") {" + css + "}" : css;
}
