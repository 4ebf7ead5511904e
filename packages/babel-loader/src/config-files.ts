// Babel names the config files that it used only when it succeeds, and never those that it looked for in vain.
import fs from "node:fs";
import path from "node:path";
import { findModule, foldersUpFrom, isInstalled, lookFor, oncePerBuild } from "@loadwright/loader-kit";
import { findLocalImports, lookIn, watchBrowserslist, watchLookup, watchModule } from "@loadwright/loader-kit";
import { watchUpwardSearch, type LoaderContext, type Lookup } from "@loadwright/loader-kit";
import type { Babel, BabelOptions, PartialConfig } from "./babel-types.ts";
import { noteConfigFailure, noteConfigScript } from "./load-babel.ts";
import { mergeConfig } from "./merge-config.ts";

const ENDINGS = [".js", ".cjs", ".mjs", ".json", ".cts", ".ts", ".mts"];
export const ROOT_NAMES: string[] = ENDINGS.map((ending) => `babel.config${ending}`);
export const RELATIVE_NAMES: string[] = [
  ".babelrc",
  ...ENDINGS.map((ending) => `.babelrc${ending}`),
  ".babelignore",
  "package.json",
];

const isScript = (file: string): boolean => /\.[cm]?[jt]s$/.test(file);
const isManifest = (file: string): boolean => path.basename(file) === "package.json";

function isConfig(file: string): boolean {
  try {
    return !isManifest(file) || "babel" in (JSON.parse(fs.readFileSync(file, "utf8")) as object);
  } catch {
    // Babel says what is wrong with it.
    return true;
  }
}

const lookForRootConfig = oncePerBuild((_, folder) => lookIn(folder, ROOT_NAMES));

/** The `.babelrc` places from a folder up to its package's. */
const lookForRelativeConfig = oncePerBuild((loader, folder): Lookup & { configs: string[] } => {
  if (path.basename(folder) === "node_modules") return { files: [], missing: [], configs: [] };
  const { files, missing } = lookIn(folder, RELATIVE_NAMES);
  const own = { files, missing, configs: files.filter(isConfig) };
  if (files.some(isManifest) || path.dirname(folder) === folder) return own;
  const above = lookForRelativeConfig(loader, path.dirname(folder));
  return {
    files: [...files, ...above.files],
    missing: [...missing, ...above.missing],
    configs: [...own.configs, ...above.configs],
  };
});

const lookForNamedConfig = oncePerBuild((_, key) => {
  const [cwd, name] = JSON.parse(key) as [string, string];
  return lookFor([findModule(name, [cwd]) ?? path.resolve(cwd, name)]);
});

/** Registers the places of the project-wide config, and gives the files in them and the project's root. */
function watchRootConfig(loader: LoaderContext, options: BabelOptions): { root: string; files: string[] } {
  const start = path.resolve(options.cwd ?? "", options.root ?? "");
  for (const root of options.rootMode?.startsWith("upward") ? foldersUpFrom(start) : [start]) {
    if (options.configFile !== undefined && options.configFile !== true && !options.rootMode) break;
    const lookup = lookForRootConfig(loader, root);
    watchUpwardSearch(loader, lookup);
    if (lookup.files.length > 0) return { root, files: lookup.files };
  }
  return { root: start, files: [] };
}

/** After a failure there is no telling how far Babel got, so every file that is named anywhere is watched. */
async function watchAllNamed(
  loader: LoaderContext,
  babel: Babel,
  options: BabelOptions,
  cwd: string,
  configs: string[],
): Promise<void> {
  const names = [...(options.plugins ?? []), ...(options.presets ?? [])]
    .flat()
    .filter((one) => typeof one === "string");
  const own = names.filter((name) => name.startsWith(".") || path.isAbsolute(name));
  for (const entry of [...configs, ...own.map((name) => findModule(name, [cwd]) ?? path.resolve(cwd, name))]) {
    const { files, missing } = await findLocalImports(entry, true);
    watchLookup(loader, lookFor([...files, ...missing]));
    for (const file of files.filter(isScript)) await noteConfigScript(loader, babel, file);
  }
}

/** Has Babel merge its config, as it is on disk now, and registers every file that could change it. */
export async function loadConfig(
  loader: LoaderContext,
  babel: Babel,
  written: BabelOptions,
  isForHooks: boolean,
): Promise<PartialConfig | null> {
  const options = { ...written };
  const cwd = path.resolve(options.cwd ?? "");
  const { root, files } = watchRootConfig(loader, options);
  const found = [...files];
  // Babel searches again for every file, unless it is told that there is nothing to find.
  if (files.length === 0) options.configFile ??= false;
  for (const name of [options.configFile, options.extends]) {
    if (typeof name !== "string") continue;
    const lookup = lookForNamedConfig(loader, JSON.stringify([cwd, name]));
    watchLookup(loader, lookup);
    found.push(...lookup.files);
  }
  if (options.babelrc !== false) {
    const lookup = lookForRelativeConfig(loader, path.dirname(path.resolve(cwd, loader.resourcePath)));
    watchLookup(loader, lookup);
    found.push(...lookup.configs.filter((file) => !isInstalled(file)));
    if (lookup.configs.length === 0) options.babelrc = false;
  }
  const { browserslistConfigFile: named } = options;
  watchBrowserslist(loader, root, typeof named === "string" ? path.resolve(cwd, named) : undefined);
  let hasEsModule = false;
  for (const file of found.filter(isScript)) {
    await noteConfigScript(loader, babel, file);
    if ((await watchModule(loader, file)).esModules.length > 0) hasEsModule = true;
  }

  const config = await mergeConfig(loader, babel, options, { hasEsModule, isForHooks }).catch(
    async (error: unknown) => {
      noteConfigFailure(babel);
      await watchAllNamed(loader, babel, options, cwd, found);
      throw error;
    },
  );
  for (const file of config?.files ?? []) {
    if (found.includes(file)) continue;
    loader.addDependency(file);
    if (!isScript(file)) continue;
    await noteConfigScript(loader, babel, file);
    await watchModule(loader, file);
  }
  return config;
}
