import { acquire, type Entries, type Item, type Settings, type SlotMaker } from "./registry.ts";
import { release } from "./release.ts";
import { createStyles, type Names, type Styles } from "./styles.ts";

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

/** A sheet that an edit has newly imported was added at the end of the page: move it before its importer. */
function restoreOrder(keys: string[], earlierKeys: string[], entries: Entries): void {
  if (keys.join() === earlierKeys.join()) return;
  for (var index = keys.length - 2; index >= 0; index--) {
    var entry = entries[keys[index]!]!;
    var slot = entry.slot;
    var next = entries[keys[index + 1]!]!.slot;
    if (entry.users > 1) continue;
    if (slot.moveBefore) slot.moveBefore(next);
    else if (slot.node && next.node && next.node.parentNode) next.node.parentNode.insertBefore(slot.node, next.node);
  }
}

function replaceList(styles: Styles, list: Item[]): void {
  styles.list = list;
  styles.mounts.forEach(function (mount) {
    var earlierKeys = mount.keys;
    mount.keys = acquire(list, styles.makeSlot, styles.settings, mount.options, mount.entries);
    release(earlierKeys, mount.entries);
    restoreOrder(mount.keys, earlierKeys, mount.entries);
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
