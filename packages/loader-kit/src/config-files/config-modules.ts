// Node loads a module once per process. A config that is edited in watch mode has to be loaded again.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import Module, { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { LoaderContext } from "../host/loader-context.ts";
import { oncePerBuild } from "../host/lifetimes.ts";
import { isInstalled } from "../text/paths.ts";
import { fingerprintOf, statIfPresent, watchLookup, type Lookup } from "./file-lookup.ts";
import { findLocalImports, type LocalImports } from "./local-imports.ts";

const VERSION = "loadwright-version";

/**
 * A resolve hook. It hands the version of a reloaded ES module on to the project files that it imports,
 * and leads any later `import()` of those files, such as Babel's, to that version.
 */
const FOLLOW_VERSIONS = `const latest = new Map();
const versionOf = (url) => URL.canParse(url) && new URL(url).searchParams.get("${VERSION}");
export async function resolve(specifier, context, next) {
  const resolved = await next(specifier, context);
  if (!resolved.url.startsWith("file:") || resolved.url.includes("/node_modules/")) return resolved;
  const url = new URL(resolved.url);
  const inherited = specifier.startsWith(".") && versionOf(context.parentURL);
  const version = versionOf(url) || inherited || latest.get(url.pathname);
  if (!version) return resolved;
  latest.set(url.pathname, version);
  url.search = "?${VERSION}=" + version;
  return { ...resolved, url: url.href };
}`;
let hookIsRegistered = false;

/** An ES module cannot be unloaded. It is imported under a new URL, and put where `require` looks first. */
async function replaceEsModule(file: string, version: string): Promise<void> {
  const replacement = Object.assign(new Module(file), { filename: file, loaded: true });
  try {
    replacement.exports = await import(`${pathToFileURL(file).href}?${VERSION}=${version}`);
  } catch (error) {
    Object.defineProperty(replacement, "exports", {
      get() {
        throw error;
      },
    });
  }
  createRequire(import.meta.url).cache[file] = replacement;
}

async function reload({ files, esModules, importedByEsModules }: LocalImports): Promise<void> {
  const require = createRequire(import.meta.url);
  for (const file of files) if (!isInstalled(file)) delete require.cache[file];
  // Node 20 ends the process when CommonJS throws while an ES module imports it, so such files run first.
  for (const file of importedByEsModules) if (!esModules.includes(file)) require(file);
  if (esModules.length > 0 && !hookIsRegistered) {
    Module.register(`data:text/javascript,${encodeURIComponent(FOLLOW_VERSIONS)}`);
    hookIsRegistered = true;
  }
  const version = randomUUID();
  for (const file of esModules.toReversed()) await replaceEsModule(file, version);
}

interface Version extends LocalImports {
  fingerprint: string;
  failure?: unknown;
}

const versions = new Map<string, Promise<Version>>();
const fingerprintOfAll = ({ files, missing }: Lookup): string => fingerprintOf([...files, ...missing]);

async function nextVersion(file: string, earlier: Promise<Version> | undefined): Promise<Version> {
  const known = await earlier?.catch(() => undefined);
  if (known && !known.failure && known.fingerprint === fingerprintOfAll(known)) return known;
  const imports = await findLocalImports(statIfPresent(file) ? fs.realpathSync(file) : file);
  const version: Version = { ...imports, fingerprint: fingerprintOfAll(imports) };
  if (known) await reload(imports).catch((error: unknown) => (version.failure = error));
  return version;
}

/**
 * Call this before a config or a plugin is loaded: `require` and `import()` then give what is on disk now.
 * The result lists the files to watch, and is the same object for as long as none of them changes.
 */
export const refreshModule: (loader: LoaderContext, file: string) => Promise<Version> = oncePerBuild((_, file) => {
  const version = nextVersion(file, versions.get(file));
  versions.set(file, version);
  return version;
});

/** As `refreshModule`, for a module that the loader's result depends on. */
export async function watchModule(loader: LoaderContext, file: string): Promise<LocalImports> {
  const version = await refreshModule(loader, file);
  watchLookup(loader, version);
  if (version.failure) throw version.failure;
  return version;
}
