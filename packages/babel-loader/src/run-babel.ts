// For each file, Babel expands its presets and checks every plugin in them against its caches. Where that gives the
// same for all files, it is done once per build.
import { types } from "node:util";
import { isObject, oncePerBuild, type LoaderContext } from "@loadwright/loader-kit";
import type { Babel, BabelOptions, BabelResult } from "./babel-types.ts";
import { needsAsync } from "./errors.ts";
import { fileOfItem } from "./plugin-files.ts";
import { avoidingStaleLocks } from "./plugin-locks.ts";
import { dependsOnFile, keyOfOptions, splitOptions } from "./shared-options.ts";

/** Any other preset may choose its plugins by the file's name, as preset-typescript does, and Babel would not tell. */
export const SAME_FOR_ALL_FILES: RegExp = /[\\/]@babel[\\/]preset-(?:env|react)[\\/]lib[\\/]index\.js$/;

interface Slot {
  filesDone: number;
  /** With instances for plugins, and no presets left to expand. */
  resolved?: BabelOptions | undefined;
}

const slotOf = oncePerBuild((): Slot => ({ filesDone: 0 }));

function instancesIn({ plugins = [], presets = [] }: BabelOptions): unknown[] {
  return [...plugins, ...presets.flatMap((pass) => (pass as BabelOptions).plugins ?? [])];
}

function awaitsInHooks(plugin: unknown): boolean {
  return isObject(plugin) && [plugin.pre, plugin.post].some((hook) => types.isAsyncFunction(hook));
}

/** A second call shows a plugin that asks to be made anew for each file. */
async function resolve(babel: Babel, shared: BabelOptions): Promise<BabelOptions | undefined> {
  const resolved = await babel.loadOptionsAsync(shared);
  const again = await babel.loadOptionsAsync(shared);
  if (!resolved || !again) return undefined;
  const others = instancesIn(again);
  return instancesIn(resolved).every((one, index) => one === others[index] && !awaitsInHooks(one))
    ? resolved
    : undefined;
}

/** Runs Babel, with the plugins that earlier files of the build had if that is known to give the same. */
export async function runBabel(
  loader: LoaderContext,
  babel: Babel,
  source: string,
  options: BabelOptions,
): Promise<BabelResult | null> {
  const inFull = (): Promise<BabelResult | null> =>
    avoidingStaleLocks(babel, options, (current) => babel.transformAsync(source, current));
  const { presets = [] } = options;
  if (dependsOnFile(options) || !presets.every((item) => SAME_FOR_ALL_FILES.test(fileOfItem(item) ?? "")))
    return inFull();

  const { own, shared } = splitOptions(options);
  const slot = slotOf(loader, keyOfOptions(babel, shared));
  try {
    if (slot.resolved) return babel.transformSync(source, { ...slot.resolved, ...own });
  } catch (error) {
    if (!needsAsync(error)) throw error;
    slot.resolved = undefined;
  }
  const result = await inFull();
  // Options that only one file has are not worth it. If resolving fails, each file goes on as this one did.
  if (++slot.filesDone === 2) {
    slot.resolved = await avoidingStaleLocks(babel, shared, (current) => resolve(babel, current)).catch(
      () => undefined,
    );
  }
  return result;
}
