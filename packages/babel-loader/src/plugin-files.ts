import { isInstalled, loadModule, perObject, watchModule } from "@loadwright/loader-kit";
import type { LoaderContext, Lookup } from "@loadwright/loader-kit";
import type { Babel, BabelOptions, ConfigItem } from "./babel-types.ts";
import { identityOf } from "./shared-options.ts";

export type ItemType = "plugin" | "preset";

/** The file of each plugin that was loaded again. An item that is made from a function names none. */
const reloadedFileOf = perObject((_plugin: object): { file?: string } => ({}));
/** By the item that they replace. Babel makes one instance of a plugin for each item. */
const replacementsOf = perObject((_version: Lookup) => new Map<string, Promise<ConfigItem>>());

export function fileOfItem(item: unknown): string | undefined {
  const { file, value } = (item ?? {}) as Partial<ConfigItem>;
  return file?.resolved ?? (typeof value === "function" ? reloadedFileOf(value).file : undefined);
}

export async function createItem(babel: Babel, entry: unknown[], dirname: string, type: ItemType): Promise<ConfigItem> {
  return (babel.createConfigItemAsync ?? babel.createConfigItem)(entry, { dirname, type });
}

async function reloadItem(babel: Babel, item: ConfigItem, file: string, type: ItemType): Promise<ConfigItem> {
  const exported = await loadModule(file);
  const value = (exported as { default?: unknown }).default ?? exported;
  if (typeof value === "function") reloadedFileOf(value).file = file;
  return createItem(babel, [value, item.options, item.name], item.dirname, type);
}

async function currentItem(loader: LoaderContext, babel: Babel, item: ConfigItem, type: ItemType): Promise<ConfigItem> {
  const file = fileOfItem(item);
  if (!file) return item;
  loader.addDependency(file);
  if (isInstalled(file)) return item;
  const version = await watchModule(loader, file);
  if (!version.isReloaded) return item;

  // Babel holds on to the plugin that it loaded first.
  const replacements = replacementsOf(version);
  const key = JSON.stringify([babel, type, item.options, item.name, item.dirname].map(identityOf));
  if (!replacements.has(key)) replacements.set(key, reloadItem(babel, item, file, type));
  return replacements.get(key)!;
}

/** Registers the files of the plugins and presets, and swaps in those of the project that were edited in watch mode. */
export async function refreshPlugins(loader: LoaderContext, babel: Babel, options: BabelOptions): Promise<void> {
  for (const type of ["plugin", "preset"] as const) {
    const items: ConfigItem[] = [];
    for (const given of (options[`${type}s`] ?? []) as ConfigItem[]) {
      const item = await currentItem(loader, babel, given, type);
      // Babel did not merge two configs' entries if they had different versions of the plugin. The later one wins.
      const earlier =
        item === given ? -1 : items.findIndex((one) => one.value === item.value && one.name === item.name);
      items[earlier < 0 ? items.length : earlier] = item;
    }
    options[`${type}s`] = items;
  }
}
