// Node loads a module once per process. A config that is edited in watch mode has to be loaded again.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import Module, { createRequire } from "node:module";
import { oncePerBuild, perObject, perProcess } from "../host/lifetimes.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { isInstalled } from "../text/paths.ts";
import { fingerprintOf, statIfPresent, watchLookup, type Lookup } from "./file-lookup.ts";
import { findLocalImports, type LocalImports } from "./local-imports.ts";
import { importVersion } from "./version-hook.ts";

interface Version extends LocalImports {
  fingerprint: string;
  /** Whether Node may have loaded an older form of it before. */
  isReloaded: boolean;
  failure?: unknown;
}

/** Puts the new version of an ES module where `require` looks first. */
async function replaceEsModule(file: string, version: string): Promise<void> {
  const replacement = Object.assign(new Module(file), { filename: file, loaded: true });
  try {
    replacement.exports = await importVersion(file, version);
  } catch (error) {
    Object.defineProperty(replacement, "exports", {
      get() {
        throw error;
      },
    });
  }
  createRequire(import.meta.url).cache[file] = replacement;
}

/** Node 20 ends the process when CommonJS throws during an `import()`, so such files are run beforehand. */
function runImportedCommonJs({ esModules, importedByEsModules }: LocalImports): void {
  for (const file of importedByEsModules) if (!esModules.includes(file)) createRequire(import.meta.url)(file);
}

async function reload(imports: LocalImports): Promise<void> {
  const { cache } = createRequire(import.meta.url);
  for (const file of imports.files) if (!isInstalled(file)) delete cache[file];
  runImportedCommonJs(imports);
  const version = randomUUID();
  for (const file of imports.esModules.toReversed()) await replaceEsModule(file, version);
}

/** Finds out before the first `import()` whether a CommonJS file that the module imports throws. */
const tryFirstLoad = perObject((version: Version): void => {
  const { entry, esModules, importedByEsModules } = version;
  if (!esModules.includes(entry) || importedByEsModules.every((file) => esModules.includes(file))) return;
  try {
    // This keeps the order of the imports. Under Yarn's Plug'n'Play, `require` cannot follow them.
    if (!process.versions.pnp) return void createRequire(import.meta.url)(entry);
  } catch {
    // The module has a top-level `await`, or an error that is either found below or reported by its real import.
  }
  try {
    runImportedCommonJs(version);
  } catch (error) {
    version.failure = error;
  }
});

const latestVersions = perProcess(() => new Map<string, Promise<Version>>());
/** Each file as it was when Node may first have loaded it. */
const firstFingerprints = perProcess(() => new Map<string, string>());

/** A module that is new to us can share a helper with an earlier one, of which Node holds an old copy. */
function hasEditedFile({ files }: LocalImports): boolean {
  const edited = files.filter((file) => {
    const fingerprint = fingerprintOf([file]);
    if (!firstFingerprints().has(file)) firstFingerprints().set(file, fingerprint);
    return firstFingerprints().get(file) !== fingerprint;
  });
  return edited.length > 0;
}

const fingerprintOfAll = ({ files, missing }: Lookup): string => fingerprintOf([...files, ...missing]);

async function nextVersion(file: string, earlier: Promise<Version> | undefined): Promise<Version> {
  const known = await earlier?.catch(() => undefined);
  if (known && !known.failure && known.fingerprint === fingerprintOfAll(known)) return known;
  const imports = await findLocalImports(statIfPresent(file) ? fs.realpathSync(file) : file);
  const isReloaded = hasEditedFile(imports) || known !== undefined;
  const version: Version = { ...imports, fingerprint: fingerprintOfAll(imports), isReloaded };
  if (isReloaded) await reload(imports).catch((error: unknown) => (version.failure = error));
  return version;
}

/**
 * Call this before a config or a plugin is loaded: `require` and `import()` then give what is on disk now.
 * The result lists the files to watch, and is the same object for as long as none of them changes.
 */
export const refreshModule: (loader: LoaderContext, file: string) => Promise<Version> = oncePerBuild((_, file) => {
  const version = nextVersion(file, latestVersions().get(file));
  latestVersions().set(file, version);
  return version;
});

/** As `refreshModule`, for a module that is about to be loaded and that the loader's result depends on. */
export async function watchModule(loader: LoaderContext, file: string): Promise<Version> {
  const version = await refreshModule(loader, file);
  watchLookup(loader, version);
  if (!version.isReloaded) tryFirstLoad(version);
  if (version.failure) throw version.failure;
  return version;
}
