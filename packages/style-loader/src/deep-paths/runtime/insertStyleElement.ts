import type { DomOptions } from "../../runtime/published-api.ts";

export default function addTag(options: DomOptions): HTMLElement {
  var tag = document.createElement("style");
  options.setAttributes(tag, options.attributes);
  options.insert(tag, options.options);
  return tag;
}
