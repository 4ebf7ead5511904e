import { acquire, pageEntries } from "./registry.ts";
import type { Entries, Item, Settings, SlotMaker, UseOptions } from "./registry.ts";
import { release } from "./release.ts";

/** A list as it is used in the page, or in one target. */
interface Mount {
  options: UseOptions;
  target: Node | undefined;
  entries: Entries;
  keys: string[];
  uses: number;
}

/** One module's styles. The object outlives hot updates, because the module's importers keep it. */
export interface Styles {
  list: Item[];
  makeSlot: SlotMaker;
  settings: Settings;
  mounts: Mount[];
}

export type Names = Record<string, string>;

var entriesByTarget: WeakMap<Node, Entries> | undefined;

function entriesOf(target: Node | undefined): Entries {
  if (!target) return pageEntries;
  entriesByTarget = entriesByTarget || new WeakMap();
  if (!entriesByTarget.has(target)) entriesByTarget.set(target, {});
  return entriesByTarget.get(target)!;
}

function mountAt(styles: Styles, target: Node | undefined): Mount | undefined {
  return styles.mounts.filter(function (mount) {
    return (mount.target || null) === (target || null);
  })[0];
}

function use(styles: Styles, given: UseOptions): void {
  var mount = mountAt(styles, given.target);
  if (mount) mount.uses++;
  else {
    var table = entriesOf(given.target);
    var held = acquire(styles.list, styles.makeSlot, styles.settings, given, table);
    styles.mounts.push({ options: given, target: given.target, entries: table, keys: held, uses: 1 });
  }
}

function unuse(styles: Styles, target: Node | undefined): void {
  // Code written for a custom `insert` passes the target to use() alone.
  var implied = !target && typeof styles.settings.insert === "function" ? styles.mounts.slice(-1)[0] : undefined;
  var mount = mountAt(styles, target) || implied;
  if (!mount || --mount.uses) return;
  styles.mounts.splice(styles.mounts.indexOf(mount), 1);
  release(mount.keys, mount.entries);
}

export function createStyles(items: Item[], maker: SlotMaker, configured: Settings, lazy: boolean): Styles {
  var styles: Styles = { list: items, makeSlot: maker, settings: configured, mounts: [] };
  if (!lazy) use(styles, {});
  return styles;
}

/** The default export of a lazy inject type. */
export function lazyExport(styles: Styles, names: Names | undefined): object {
  var exported: Record<string, unknown> = {};
  for (var name in names) exported[name] = names![name];
  if (names) exported.locals = names;
  exported.use = function (options?: UseOptions) {
    use(styles, options || {});
    return exported;
  };
  exported.unuse = function (options?: UseOptions) {
    unuse(styles, options && options.target);
  };
  return exported;
}
