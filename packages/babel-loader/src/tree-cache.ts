// Babel keeps each node's paths and scope in WeakMaps whose values lead back to their keys. V8's quick collections
// cannot free such entries, so every finished tree would be copied into the old heap: a tenth of Babel's time.
// Clearing the maps is no way out, as another tool's Babel run may be halfway through a file.
import { perProcess } from "@loadwright/loader-kit";
import type { Babel, BabelResult, TreeCache } from "./babel-types.ts";

interface NodePath {
  hub?: { file?: { opts?: unknown } };
}

interface Entry {
  cache: TreeCache;
  node: object;
  value: unknown;
}

/** Babel's caches belong to the process, too. `added` lasts for one file. */
const tracking = perProcess(() => ({ added: [] as Entry[], running: 0, watched: new WeakSet<TreeCache>() }));

/** A Babel whose caches have another shape is left alone. */
function noteAdditions(cache: TreeCache | undefined): void {
  const state = tracking();
  const { watched } = state;
  if (!(cache instanceof WeakMap) || watched.has(cache)) return;
  watched.add(cache);
  const set = cache.set.bind(cache);
  cache.set = (node, value) => {
    if (state.running > 0) state.added.push({ cache, node, value });
    return set(node, value);
  };
}

/** The options object of the Babel run that an entry belongs to. An entry holds a node's child paths, or its scope. */
function ownerOf(value: unknown): unknown {
  const path: unknown = value instanceof Map ? value.values().next().value : (value as { path?: unknown }).path;
  return (path as NodePath | undefined)?.hub?.file?.opts;
}

/** Runs Babel, then takes that file's tree out of its caches. Where files overlap, some entries stay. */
export async function releasingTree(babel: Babel, run: () => Promise<BabelResult | null>): Promise<BabelResult | null> {
  noteAdditions(babel.traverse?.cache?.path);
  noteAdditions(babel.traverse?.cache?.scope);
  const state = tracking();
  state.running++;
  try {
    const result = await run();
    if (result?.options)
      for (const { cache, node, value } of state.added) if (ownerOf(value) === result.options) cache.delete(node);
    return result;
  } finally {
    state.running--;
    state.added = [];
  }
}
