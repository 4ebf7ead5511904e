// Has Babel expand its presets into the list of plugins that it would run on a file.
import path from "node:path";
import { oncePerBuild, perProcess, type LoaderContext } from "@loadwright/loader-kit";
import type { Babel, BabelOptions, Plugin } from "../babel-types.ts";
import { needsAsync } from "../errors.ts";
import { fileOfItem } from "../plugin-files.ts";
import { avoidingStaleLocks } from "../plugin-locks.ts";
import { SAME_FOR_ALL_FILES } from "../run-babel.ts";
import { dependsOnFile, identityOf, keyOfOptions, splitOptions } from "../shared-options.ts";

export interface Expansion {
  /** Babel's options without those about one file, with instances for plugins and no presets left. */
  options: BabelOptions;
  plugins: Plugin[];
  /** The syntax that the plugins switch on, for `parserOpts`. */
  parserPlugins: unknown[];
  /** The files that presets and plugins say they have read. */
  externalDependencies: string[];
}

const GOES_BY_EXTENSION = /[\\/]@babel[\\/]preset-typescript[\\/]lib[\\/]index\.js$/;

interface Slot {
  /** Once Babel has loaded the presets, its synchronous function works, which is the quicker one. */
  isLoaded?: boolean;
  shared?: Promise<Expansion | null>;
}

const slotOf = oncePerBuild((): Slot => ({}));
const expansionsOf = oncePerBuild((): { expansion?: Promise<Expansion> } => ({}));

/** Leaves Babel no plugin to run. */
const dropPlugins = perProcess(() => ({
  name: "loadwright-drop-plugins",
  manipulateOptions: (options: BabelOptions) => void options.plugins?.splice(0),
}));

function parserPluginsOf({ parserOpts, plugins = [], ...rest }: BabelOptions): unknown[] {
  const { plugins: given = [] } = (parserOpts ?? {}) as { plugins?: unknown[] };
  const parser = { plugins: [...given] };
  const options = { ...rest, parserOpts: parser, generatorOpts: {} };
  for (const plugin of plugins as Plugin[]) plugin.manipulateOptions?.(options, parser);
  return parser.plugins;
}

async function describe(babel: Babel, given: BabelOptions, resolved: BabelOptions): Promise<Expansion> {
  // Only the result of a transform lists the files that a preset has read.
  const plugins = [dropPlugins(), ...(given.plugins ?? [])];
  const empty = await avoidingStaleLocks(babel, { ...given, plugins, inputSourceMap: false }, (current) =>
    babel.transformAsync("", current),
  );
  return {
    options: splitOptions(resolved).shared,
    plugins: (resolved.plugins ?? []) as Plugin[],
    parserPlugins: parserPluginsOf(resolved),
    externalDependencies: [...(empty?.externalDependencies ?? [])],
  };
}

async function loadOptions(babel: Babel, options: BabelOptions, slot: Slot): Promise<BabelOptions | null> {
  try {
    if (slot.isLoaded) return babel.loadOptionsSync(options);
  } catch (error) {
    if (!needsAsync(error)) throw error;
  }
  const resolved = await avoidingStaleLocks(babel, options, (current) => babel.loadOptionsAsync(current));
  slot.isLoaded = true;
  return resolved;
}

/** Files that get the same plugins get the same object. Null if Babel is told to leave the file alone. */
export function expand(loader: LoaderContext, babel: Babel, options: BabelOptions): Promise<Expansion | null> {
  const key = keyOfOptions(babel, splitOptions(options).shared);
  const slot = slotOf(loader, key + path.extname(loader.resourcePath));
  const forFile = async (): Promise<Expansion | null> => {
    const resolved = await loadOptions(babel, options, slot);
    if (!resolved) return null;
    const { plugins = [], presets = [], sourceType, assumptions } = resolved;
    const list = JSON.stringify([key, plugins.map(identityOf), presets.length, sourceType, assumptions]);
    return (expansionsOf(loader, list).expansion ??= describe(babel, options, resolved));
  };
  const presetFiles = (options.presets ?? []).map((item) => fileOfItem(item) ?? "");
  const isShared =
    !dependsOnFile(options) &&
    presetFiles.every((file) => SAME_FOR_ALL_FILES.test(file) || GOES_BY_EXTENSION.test(file));
  return isShared ? (slot.shared ??= forFile()) : forFile();
}
