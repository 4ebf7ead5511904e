import type { Settings, UseOptions } from "./registry.ts";
import { targetOf } from "./target.ts";

declare var __webpack_nonce__: string | undefined;

export function setNonce(element: HTMLElement): HTMLElement {
  if (__webpack_nonce__) element.setAttribute("nonce", __webpack_nonce__);
  return element;
}

export function setAttributes(element: HTMLElement, attributes: Settings["attributes"]): void {
  for (var name in attributes) element.setAttribute(name, attributes[name]!);
}

export function appendTo(place: Node | string, element: HTMLElement): void {
  var parent = typeof place === "string" ? document.querySelector(place) : place;
  if (!parent) throw new Error('style-loader: nothing matches the "insert" option ' + (place as string));
  // An iframe and a document take styles in their head.
  (((parent as HTMLIFrameElement).contentDocument || (parent as Document)).head || parent).appendChild(element);
}

/** Gives a `<style>` or `<link>` the configured attributes, and puts it where it belongs. */
export function addElement(element: HTMLElement, settings: Settings, options: UseOptions): HTMLElement {
  var insert = settings.insert || "head";
  setAttributes(element, settings.attributes);
  if (!element.hasAttribute("nonce")) setNonce(element);
  if (typeof insert === "function") insert(element, options);
  else appendTo(targetOf(options) || insert, element);
  return element;
}

export function removeNode(node: Node): void {
  if (node.parentNode) node.parentNode.removeChild(node);
}
