import { didYouMean, oncePerBuild, readRegistered, splitResource, type LoaderContext } from "@loadwright/loader-kit";
import type { ResolvedOptions } from "../options.ts";
import { readSheet } from "../scan/read-sheet.ts";
import type { SheetTarget } from "./sheet-target.ts";
import { moduleSettings, type ModuleSettings } from "../module-settings.ts";

/** The names that a sheet exports, as they are written in it, or undefined if it does not parse. */
function namesIn(source: string, settings: ModuleSettings, isForCompiler = false): string[] | undefined {
  try {
    const { names, values, styled } = readSheet(source, settings).module!;
    // Sass and Less write no rule that has no declaration of its own.
    return [...values.keys(), ...(isForCompiler ? styled : names.exports.keys())];
  } catch {
    return undefined;
  }
}

/** One file is often composed from by hundreds. */
const scansOfBuild = oncePerBuild(() => new Map<string, string[] | undefined>());

async function namesAsSaved(
  loader: LoaderContext,
  file: string,
  settings: ModuleSettings,
): Promise<string[] | undefined> {
  const bytes = await readRegistered(loader, file).catch(() => undefined);
  const scans = scansOfBuild(loader, `${settings.mode} ${settings.exportGlobals} ${settings.scope.join()}`);
  if (!scans.has(file)) scans.set(file, bytes && namesIn(bytes.toString(), settings, !file.endsWith(".css")));
  return scans.get(file);
}

/** Has the bundler run the loaders before this one. The text imports nothing, so no cycle can form. */
async function namesAsCompiled(
  loader: LoaderContext,
  resource: string,
  loaders: readonly string[],
  settings: ModuleSettings,
): Promise<string[] | undefined> {
  const asText = JSON.stringify({ exportType: "string", modules: false, url: false, import: false, sourceMap: false });
  const request = [`-!${loader.loaders[loader.loaderIndex]!.path}?${asText}`, ...loaders, resource].join("!");
  try {
    const compiled = (await loader.importModule?.(request)) as { default: string } | undefined;
    return compiled && namesIn(compiled.default, settings);
  } catch {
    // That file's own build reports what is wrong with it. The bundler does not say which files it read, so the
    // check is tried again in every build until it can be made.
    loader.cacheable(false);
    return undefined;
  }
}

/** For each wanted name, the key under which the other file exports it, or why there is none. */
export async function findExportedKeys(
  loader: LoaderContext,
  options: ResolvedOptions,
  target: SheetTarget,
  wanted: readonly string[],
): Promise<({ key: string } | { fault: string })[]> {
  const { loaders } = target;
  const resource = splitResource(target.resource);
  const settings = moduleSettings(options, target.matchResource ? splitResource(target.matchResource) : resource);
  const unchecked = (): { key: string }[] => wanted.map((name) => ({ key: settings?.exportKeys(name)[0] ?? name }));
  // Another rule has its own options, which cannot be seen from here.
  if (!loaders) return unchecked();
  if (!settings) {
    return wanted.map(() => ({ fault: ' That file is not a CSS Module: see "modules.auto", or use "from global".' }));
  }
  const lookUp = (names: readonly string[]): (string | undefined)[] => {
    const keys = new Set(names.flatMap(settings.exportKeys));
    return wanted.map((name) => [...settings.exportKeys(name), name].find((key) => keys.has(key)));
  };

  // The file as it is saved nearly always shows the names. Only if not is it worth compiling twice.
  let names = await namesAsSaved(loader, resource.file, settings);
  if (!names || lookUp(names).includes(undefined))
    names =
      (await namesAsCompiled(loader, target.resource, loaders, settings)) ?? (loaders.length === 0 ? names : undefined);
  if (!names) return unchecked();
  return lookUp(names).map((key, index) =>
    key === undefined ? { fault: didYouMean(wanted[index]!, names) } : { key },
  );
}
