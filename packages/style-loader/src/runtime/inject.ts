// All that a stylesheet needs with the default options, no source map and no hot updates.
import { setNonce } from "./elements.ts";
import { textOf } from "./item-text.ts";
import { acquire, pageEntries, type Item, type Slot } from "./registry.ts";

function plainTag(): Slot {
  var element = document.head.appendChild(setNonce(document.createElement("style")));
  return {
    write: function (item) {
      element.textContent = textOf(item);
    },
  };
}

export function inject(list: Item[]): void {
  if (typeof document !== "undefined") acquire(list, plainTag, {}, {}, pageEntries);
}
