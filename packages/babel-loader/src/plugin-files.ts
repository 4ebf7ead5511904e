import { isInstalled, loadModule, watchModule } from "@loadwright/loader-kit";
import type { LoaderContext, Lookup } from "@loadwright/loader-kit";
import type { Babel, BabelOptions, ConfigItem } from "./babel-types.ts";

const firstVersions = new Map<string, Lookup>();

export function fileOfItem(item: unknown): string | undefined {
  return (item as ConfigItem | undefined)?.file?.resolved;
}

async function currentItem(loader: LoaderContext, babel: Babel, entry: unknown, type: string): Promise<unknown> {
  const file = fileOfItem(entry);
  if (!file) return entry;
  loader.addDependency(file);
  if (isInstalled(file)) return entry;
  const version = await watchModule(loader, file);
  if (!firstVersions.has(file)) firstVersions.set(file, version);
  if (firstVersions.get(file) === version) return entry;

  // Babel holds on to the plugin that it loaded first.
  const { options, name, dirname } = entry as ConfigItem;
  const exported = await loadModule(file);
  const value = (exported as { default?: unknown }).default ?? exported;
  return babel.createConfigItemAsync([value, options, name], { dirname, type });
}

/** Registers the files of the plugins and presets, and swaps in those of the project that were edited in watch mode. */
export async function refreshPlugins(loader: LoaderContext, babel: Babel, options: BabelOptions): Promise<void> {
  for (const [key, type] of [
    ["plugins", "plugin"],
    ["presets", "preset"],
  ] as const) {
    const items = options[key] ?? [];
    for (const [index, item] of items.entries()) items[index] = await currentItem(loader, babel, item, type);
  }
}
