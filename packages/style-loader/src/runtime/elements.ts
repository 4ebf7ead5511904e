import type { Settings, UseOptions } from "./registry.ts";

declare var __webpack_nonce__: string | undefined;

export function createElement(tag: string): HTMLElement {
  var element = document.createElement(tag);
  if (__webpack_nonce__) element.setAttribute("nonce", __webpack_nonce__);
  return element;
}

/** Creates a `<style>` or `<link>` with the configured attributes, and puts it where it belongs. */
export function addElement(tag: string, settings: Settings, options: UseOptions): HTMLElement {
  var element = createElement(tag);
  var insert = settings.insert || "head";
  var attributes = settings.attributes || {};
  for (var name in attributes) element.setAttribute(name, attributes[name]!);
  if (typeof insert === "function") insert(element, options);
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
