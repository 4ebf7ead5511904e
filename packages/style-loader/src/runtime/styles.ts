import { acquire, pageEntries } from "./registry.ts";
import type { Entries, Item, Settings, SlotMaker, UseOptions } from "./registry.ts";
import { release } from "./release.ts";
import { targetOf } from "./target.ts";

/** A list as it is used in the page, or in one target. */
export interface Mount {
  options: UseOptions;
  target: Node | undefined;
  entries: Entries;
  keys: string[];
  uses: number;
  /** Counts up with each mount that is made. */
  rank: number;
  /** A hot update is running the importers again, whose next `use()` repeats an earlier one. */
  countsAnew?: boolean;
}

/** One module's styles. The object outlives hot updates, because the module's importers keep it. */
export interface Styles {
  list: Item[];
  makeSlot: SlotMaker;
  settings: Settings;
  mounts: Mount[];
  /** Takes `use()` and `unuse()` where there is no page. */
  countOnServer?: (change: 1 | -1) => void;
}

export type Names = Record<string, string>;

var mountCount = 0;
var entriesByTarget: WeakMap<Node, Entries> | undefined;

function entriesOf(target: Node | undefined): Entries {
  if (!target) return pageEntries;
  entriesByTarget = entriesByTarget || new WeakMap();
  if (!entriesByTarget.has(target)) entriesByTarget.set(target, {});
  return entriesByTarget.get(target)!;
}

function mountAt(styles: Styles, target: Node | undefined): Mount | undefined {
  return styles.mounts.filter(function (mount) {
    return mount.target === target;
  })[0];
}

function use(styles: Styles, given: UseOptions): void {
  if (typeof document === "undefined") return;
  var node = targetOf(given);
  var mount = mountAt(styles, node);
  if (mount) {
    mount.uses = mount.countsAnew ? 1 : mount.uses + 1;
    mount.countsAnew = false;
  } else {
    var table = entriesOf(node);
    var held = acquire(styles.list, styles.makeSlot, styles.settings, given, table);
    styles.mounts.push({ options: given, target: node, entries: table, keys: held, uses: 1, rank: mountCount++ });
  }
}

/**
 * Code written for style-loader passes a target to `use()` alone, so the latest is meant. Several shadow roots
 * without a custom `insert` cannot be such code.
 */
function impliedMount(styles: Styles): Mount | undefined {
  var latest = styles.mounts[styles.mounts.length - 1];
  var amongRoots = styles.mounts.length > 1 && (latest!.target as ShadowRoot).host;
  return amongRoots && typeof styles.settings.insert !== "function" ? undefined : latest;
}

function unuse(styles: Styles, target: Node | undefined): void {
  var mount = mountAt(styles, target) || (target ? undefined : impliedMount(styles));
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
  for (var name in names) exported[name] = names[name];
  if (names) exported.locals = names;
  exported.use = function (options?: UseOptions) {
    if (styles.countOnServer) styles.countOnServer(1);
    else use(styles, options || {});
    return exported;
  };
  exported.unuse = function (options?: UseOptions) {
    if (styles.countOnServer) styles.countOnServer(-1);
    else unuse(styles, targetOf(options));
  };
  return exported;
}
