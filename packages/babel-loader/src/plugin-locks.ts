// When an async plugin or preset fails to load, Babel 7 never releases its lock on that config item: every other file
// that has the item waits for ever. An item with a new options object has a new lock.
import { messageOf, perObject } from "@loadwright/loader-kit";
import type { Babel, BabelOptions, ConfigItem } from "./babel-types.ts";
import { createItem, fileOfItem, type ItemType } from "./plugin-files.ts";

/** By plugin, then by its options. */
type Replacements = WeakMap<object, Map<unknown, Promise<unknown>>>;

interface Locks {
  /** The items made since the last failure. Undefined until there is one. */
  shared?: Replacements;
  waiting: Set<() => void>;
}

const locksOf = perObject((_babel: Babel): Locks => ({ waiting: new Set() }));

async function withNewItems(babel: Babel, given: BabelOptions, replacements: Replacements): Promise<BabelOptions> {
  const renew = (type: ItemType) => (item: unknown) => {
    const { value, options, name, dirname } = item as ConfigItem;
    // A `config` hook may have added a plugin that is no item yet.
    if (!value || !dirname || options === false) return Promise.resolve(item);
    const byOptions = replacements.get(value) ?? new Map<unknown, Promise<unknown>>();
    // A named item is one of several of the same plugin, which must stay apart.
    if (!byOptions.has(options) || name !== undefined) {
      byOptions.set(options, createItem(babel, [fileOfItem(item) ?? value, { ...options }, name], dirname, type));
    }
    replacements.set(value, byOptions);
    return byOptions.get(options)!;
  };
  const plugins = await Promise.all((given.plugins ?? []).map(renew("plugin")));
  const presets = await Promise.all((given.presets ?? []).map(renew("preset")));
  return { ...given, plugins, presets };
}

/** Runs Babel, and starts over with items of its own if another file fails to load a plugin meanwhile. */
export async function avoidingStaleLocks<Result>(
  babel: Babel,
  options: BabelOptions,
  run: (options: BabelOptions) => Promise<Result>,
): Promise<Result> {
  const locks = locksOf(babel);
  const { shared, waiting } = locks;
  let startOver!: () => void;
  const second = new Promise<void>((resolve) => waiting.add((startOver = resolve))).then(async () =>
    run(await withNewItems(babel, options, new WeakMap())),
  );
  const first = shared ? withNewItems(babel, options, shared).then(run) : run(options);
  try {
    return await Promise.race([first, second]);
  } catch (error) {
    waiting.delete(startOver);
    // Babel marks the errors from loading a config in this way.
    if (messageOf(error).startsWith("[BABEL]")) {
      locks.shared = new WeakMap();
      for (const wake of waiting) wake();
    }
    throw error;
  } finally {
    waiting.delete(startOver);
  }
}
