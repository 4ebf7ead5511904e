import type { Item } from "./registry.ts";

/** Whether an item is only an `@import` of something that was not bundled. */
export function isExternal(item: Item): boolean {
  return /^@import url\((?:"[^"]*"|[^)]*)\)[^;{]*;$/.test(item[1]);
}

/** Whether CSS is only statements that put cascade layers in order. */
export function isLayerOrder(css: string): boolean {
  return /^(?:@layer [^{;]*;)+$/.test(css);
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

export function textWithMap(item: Item): string {
  if (!item[3] || typeof btoa !== "function") return textOf(item);
  var map = btoa(unescape(encodeURIComponent(JSON.stringify(item[3]))));
  return textOf(item) + "\n/*# sourceMappingURL=data:application/json;base64," + map + " */";
}
