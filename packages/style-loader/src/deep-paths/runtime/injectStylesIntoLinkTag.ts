import { linkTag } from "../../runtime/link-tag.ts";
import type { Settings } from "../../runtime/registry.ts";

/** Links a file. The result links another instead or, without one, removes the link. */
export default function injectLink(url: string, settings?: Settings): (url?: string) => void {
  var slot = typeof document === "undefined" ? undefined : linkTag(settings || {}, {}, [null, url]);
  return function (next) {
    if (slot && next === undefined) slot.remove!();
    else if (slot) slot.write([null, next!]);
  };
}
