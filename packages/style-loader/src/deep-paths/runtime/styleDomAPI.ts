import { removeNode } from "../../runtime/elements.ts";
import { textWithMap } from "../../runtime/item-text.ts";
import type { DomApi, DomOptions } from "../../runtime/published-api.ts";

export default function tagApi(options: DomOptions): DomApi {
  var element = typeof document === "undefined" ? undefined : options.insertStyleElement(options);
  return {
    update: function (piece) {
      var css = textWithMap([null, piece.css, piece.media, piece.sourceMap, piece.supports, piece.layer]);
      if (element) options.styleTagTransform(css, element, options.options);
    },
    remove: function () {
      if (element) removeNode(element);
    },
  };
}
