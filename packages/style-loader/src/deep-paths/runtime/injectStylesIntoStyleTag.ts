// This folder has the files that other packages import from style-loader's runtime. Our own modules use none of them.
import { acquire, pageEntries } from "../../runtime/registry.ts";
import type { Item, Settings, Slot, SlotMaker } from "../../runtime/registry.ts";
import { release } from "../../runtime/release.ts";
import { singletonTag } from "../../runtime/singleton-tag.ts";
import { mediaTag } from "../../runtime/style-tag.ts";
import type { DomApi } from "../../runtime/published-api.ts";

/** style-loader 3 and 4 pass the functions that work on the page, and style-loader 2 its options. */
interface Options extends Settings {
  domAPI?: (options: Options) => DomApi;
  singleton?: boolean;
}

function slotOf(api: DomApi): Slot {
  return {
    write: function (item) {
      api.update({ css: item[1], media: item[2], sourceMap: item[3], supports: item[4], layer: item[5] });
    },
    remove: function () {
      api.remove();
    },
  };
}

/** Injects a list. The result replaces it by another or, without one, removes it. */
export default function injectList(first?: Item[], given?: Options): (list?: Item[]) => void {
  var options = given || {};
  var keys: string[] = [];
  var makeSlot: SlotMaker = function (settings, useOptions, item) {
    if (options.domAPI) return slotOf(options.domAPI(options));
    return options.singleton ? singletonTag(settings, useOptions, item) : mediaTag(settings, useOptions);
  };
  function update(list?: Item[]): void {
    if ((list && !Array.isArray(list)) || (!options.domAPI && typeof document === "undefined")) return;
    var earlierKeys = keys;
    keys = acquire(list || [], makeSlot, options, {}, pageEntries);
    release(earlierKeys, pageEntries);
  }
  update(first);
  return update;
}
