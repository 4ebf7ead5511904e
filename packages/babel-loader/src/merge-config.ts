import { oncePerBuild, type LoaderContext } from "@loadwright/loader-kit";
import type { Babel, BabelOptions, PartialConfig } from "./babel-types.ts";
import { needsAsync } from "./errors.ts";
import { dependsOnFile, keyOfOptions, splitOptions } from "./shared-options.ts";

const asynchronousConfigs = new Set<string>();

/**
 * The synchronous way is quicker, and safer: Babel 7's other one never answers again once a JSON config
 * has failed to parse. Only configs and plugins that await something need that one.
 */
async function askBabel(babel: Babel, options: BabelOptions, key: string): Promise<PartialConfig | null> {
  try {
    if (!asynchronousConfigs.has(key)) return babel.loadPartialConfigSync(options);
  } catch (error) {
    if (!needsAsync(error)) throw error;
  }
  const config = await babel.loadPartialConfigAsync(options);
  asynchronousConfigs.add(key);
  return config;
}

const slotOf = oncePerBuild((): { config?: PartialConfig | null } => ({}));

interface Circumstances {
  /** Names the config files that apply. */
  configsKey: string;
  /** A hook may change any part of the config that it is given, so it gets one of its own. */
  isForHooks: boolean;
}

/** Babel's partial config for one file. */
export async function mergeConfig(
  loader: LoaderContext,
  babel: Babel,
  options: BabelOptions,
  { configsKey, isForHooks }: Circumstances,
): Promise<PartialConfig | null> {
  if (isForHooks || dependsOnFile(options)) return askBabel(babel, options, configsKey);
  const { own, shared } = splitOptions(options);
  const slot = slotOf(loader, keyOfOptions(babel, shared));
  const config = (slot.config ??= await askBabel(babel, shared, configsKey));
  if (!config) return null;
  const { plugins = [], presets = [] } = config.options;
  const forFile = { ...config.options, ...own, plugins: [...plugins], presets: [...presets] };
  return { options: forFile, hasFilesystemConfig: () => false };
}
