import { acquire, type Entries, type Item, type Settings, type Slot, type SlotMaker } from "./registry.ts";
import { release } from "./release.ts";
import { createStyles, type Mount, type Names, type Styles } from "./styles.ts";

interface Kept {
  styles: Styles;
  names: string;
  /** False from the disposal of a module until its next version runs. */
  alive: boolean;
}

interface Hot {
  data?: { kept?: Kept };
  accept(onError: (error: unknown, context: { module?: { hot: Hot } }) => void): void;
  dispose(listener: (data: { kept?: Kept }) => void): void;
  invalidate(): void;
  addStatusHandler(listener: (status: string) => void): void;
  removeStatusHandler(listener: (status: string) => void): void;
}

/** Every module's styles, for the order that they would have after a reload. */
var allStyles: Styles[] = [];

/** The keys in a place, in the order of a reload: each stands with the first module that has it. */
function reloadOrder(entries: Entries): { keys: string[]; holders: Record<string, Mount | undefined> } {
  var order: ReturnType<typeof reloadOrder> = { keys: [], holders: {} };
  var mounts: Mount[] = [];
  allStyles.forEach(function (styles) {
    mounts.push.apply(mounts, styles.mounts);
  });
  mounts.sort(function (a, b) {
    return a.rank - b.rank;
  });
  mounts.forEach(function (mount) {
    (mount.entries === entries ? mount.keys : []).forEach(function (key) {
      if (order.holders[key]) return;
      order.holders[key] = mount;
      order.keys.push(key);
    });
  });
  return order;
}

/** Puts one of a row of slots before the next of its kind, or else after the one before it. */
function moveToPlace(slots: Slot[], slot: Slot): void {
  var parent = slot.node && slot.node.parentNode;
  var row = slots.filter(function (other) {
    return slot.moveBefore ? !!other.moveBefore : parent && other.node && other.node.parentNode === parent;
  });
  var previous = row[row.indexOf(slot) - 1];
  var next = row[row.indexOf(slot) + 1];
  if (slot.moveBefore) slot.moveBefore(next);
  else if (next) parent!.insertBefore(slot.node!, next.node!);
  else if (previous) parent!.insertBefore(slot.node!, previous.node!.nextSibling);
}

/** Moves the sheets that an edit has made a module import, or no longer import, to where a reload would put them. */
function restoreOrder(mount: Mount, earlierKeys: string[]): void {
  if (mount.keys.join() === earlierKeys.join()) return;
  var order = reloadOrder(mount.entries);
  var slots = order.keys.map(function (key) {
    return mount.entries[key]!.slot;
  });
  var ownKey = mount.keys[mount.keys.length - 1];
  for (var index = slots.length - 1; index >= 0; index--) {
    var key = order.keys[index]!;
    var holder = order.holders[key]!;
    var isHandedOn = holder.rank > mount.rank && earlierKeys.indexOf(key) >= 0;
    if (isHandedOn || (holder === mount && key !== ownKey)) moveToPlace(slots, slots[index]!);
  }
}

function replaceList(styles: Styles, list: Item[]): void {
  styles.list = list;
  styles.mounts.forEach(function (mount) {
    var earlierKeys = mount.keys;
    mount.keys = acquire(list, styles.makeSlot, styles.settings, mount.options, mount.entries);
    release(earlierKeys, mount.entries);
    restoreOrder(mount, earlierKeys);
  });
}

function keepAlive(hot: Hot, kept: Kept): void {
  kept.alive = true;
  // A version that fails to build keeps the last good styles, and accepts the next.
  hot.accept(function (error, context) {
    if (!context || !context.module) throw error;
    keepAlive(context.module.hot, kept);
  });
  hot.dispose(function (data) {
    data.kept = kept;
    kept.alive = false;
    // Only when the update is over is it known whether the module was replaced or is no longer imported.
    hot.addStatusHandler(function afterUpdate(status) {
      if (status !== "idle") return;
      hot.removeStatusHandler(afterUpdate);
      if (kept.alive) return;
      replaceList(kept.styles, []);
      allStyles = allStyles.filter(function (styles) {
        return styles !== kept.styles;
      });
      data.kept = undefined;
    });
  });
}

/** `createStyles` for a module that replaces its styles in place when it is updated. */
export function createHotStyles(
  list: Item[],
  makeSlot: SlotMaker,
  settings: Settings,
  lazy: boolean,
  hot: Hot | undefined,
  names: Names | undefined,
): Styles {
  var kept = hot && hot.data && hot.data.kept;
  var text = JSON.stringify(
    names &&
      Object.keys(names)
        .sort()
        .map(function (name) {
          return [name, names[name]];
        }),
  );
  var current = kept ? kept.styles : createStyles(list, makeSlot, settings, lazy);
  if (kept) replaceList(current, list);
  else allStyles.push(current);
  if (!hot) return current;

  var namesChanged = kept && kept.names !== text;
  kept = kept || { styles: current, names: text, alive: true };
  kept.names = text;
  keepAlive(hot, kept);
  // The importers hold the old class names, so the update must go on to them.
  if (namesChanged) {
    hot.invalidate();
    current.mounts.forEach(function (mount) {
      mount.countsAnew = true;
    });
  }
  return current;
}
