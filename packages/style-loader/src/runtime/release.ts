import type { Entries } from "./registry.ts";

/** Gives up the keys of one `acquire`, and takes out of the page what nobody else holds. */
export function release(keys: string[], entries: Entries): void {
  keys.forEach(function (key, index) {
    var entry = entries[key]!;
    if (index === keys.length - 1) entry.owners--;
    if (--entry.users) return;
    entry.slot.remove!();
    delete entries[key];
  });
}
