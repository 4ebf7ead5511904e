import path from "node:path";
import { callOption, isObject, type LoaderContext } from "@loadwright/loader-kit";
import type { AcceptedPlugin, ProcessOptions } from "postcss";
import { findConfig } from "./find-config.ts";
import type { Options, PostcssOptions } from "./options.ts";
import { createPlugins, type Layer } from "./plugins.ts";
import { readConfig } from "./read-config.ts";
import { defaultExport, importNamed } from "./user-modules.ts";

export interface Settings {
  plugins: AcceptedPlugin[];
  processOptions: ProcessOptions & { from: string };
}

async function layersOf(loader: LoaderContext, written: Options["postcssOptions"]): Promise<Layer[]> {
  const options = (typeof written === "function" ? callOption("postcssOptions", () => written(loader)) : written) || {};
  const { config: returned = true } = options;
  // Frameworks set `config` on the function itself.
  const { config: setting = returned } = (written ?? {}) as PostcssOptions;
  const file = await findConfig(loader, setting);
  const own = { options, folder: loader.rootContext };
  return file ? [{ options: await readConfig(loader, file, written), folder: path.dirname(file) }, own] : [own];
}

/** A syntax's default export is often its parser alone, so the module itself comes first. */
function syntaxIn(exported: unknown): unknown {
  const isSyntax = typeof exported === "function" || (isObject(exported) && (exported.parse ?? exported.stringify));
  return isSyntax ? exported : defaultExport(exported);
}

/** What PostCSS is to do with the loader's input: the config file, with the loader's options over it. */
export async function settingsFor(loader: LoaderContext, written: Options["postcssOptions"]): Promise<Settings> {
  const layers = await layersOf(loader, written);
  const merged: Record<string, unknown> = { map: false };
  for (const { options, folder } of layers) {
    const { config: _config, plugins: _plugins, from, to, ...rest } = options;
    Object.assign(merged, rest, from && { from: path.resolve(folder, from) }, to && { to: path.resolve(folder, to) });
  }
  for (const role of ["parser", "stringifier", "syntax"] as const) {
    const name = merged[role];
    if (typeof name !== "string") continue;
    const { folder } = layers.findLast(({ options }) => options[role] === name)!;
    merged[role] = syntaxIn(await importNamed(loader, role, name, folder));
  }
  const processOptions = { from: loader.resourcePath, to: loader.resourcePath, ...merged };
  return { plugins: await createPlugins(loader, layers), processOptions };
}
