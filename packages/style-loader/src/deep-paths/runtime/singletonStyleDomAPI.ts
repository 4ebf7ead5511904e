import { removeNode } from "../../runtime/elements.ts";
import { textOf } from "../../runtime/item-text.ts";
import type { DomApi, DomOptions } from "../../runtime/published-api.ts";

var element: HTMLElement | undefined;

export default function singletonApi(options: DomOptions): DomApi {
  if (typeof document !== "undefined") element = element || options.insertStyleElement(options);
  var text = element && element.appendChild(document.createTextNode(""));
  return {
    update: function (piece) {
      if (text) text.data = textOf([null, piece.css, piece.media, undefined, piece.supports, piece.layer]);
    },
    remove: function () {
      if (text) removeNode(text);
    },
  };
}
