// Node loads a module once per process. A config that is edited in watch mode has to be loaded again.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import Module, { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { isInstalled, oncePerBuild, stampOf, statIfPresent, type Lookup } from "./file-lookup.ts";
import type { LoaderContext } from "./loader-context.ts";
import { findLocalImports, type LocalImports } from "./local-imports.ts";

const VERSION = "loadwright-version";

/** A resolve hook that hands the version of a reloaded ES module on to the project files that it imports. */
const PASS_VERSION_ON = `export async function resolve(specifier, context, next) {
  const resolved = await next(specifier, context);
  const version = context.parentURL && new URL(context.parentURL).searchParams.get("${VERSION}");
  if (!version || !specifier.startsWith(".") || resolved.url.includes("/node_modules/")) return resolved;
  const url = new URL(resolved.url);
  url.searchParams.set("${VERSION}", version);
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

async function reload({ files, esModules }: LocalImports): Promise<void> {
  const { cache } = createRequire(import.meta.url);
  for (const file of files) if (!isInstalled(file)) delete cache[file];
  if (esModules.length > 0 && files.length > 1 && !hookIsRegistered) {
    Module.register(`data:text/javascript,${encodeURIComponent(PASS_VERSION_ON)}`);
    hookIsRegistered = true;
  }
  const version = randomUUID();
  for (const file of esModules.toReversed()) await replaceEsModule(file, version);
}

interface Version extends LocalImports {
  stamp: string;
}

const versions = new Map<string, Promise<Version>>();
const stampOfAll = ({ files, missing }: Lookup): string => stampOf([...files, ...missing]);

async function nextVersion(file: string, earlier: Promise<Version> | undefined): Promise<Version> {
  const known = await earlier?.catch(() => undefined);
  if (known && known.stamp === stampOfAll(known)) return known;
  const imports = await findLocalImports(statIfPresent(file) ? fs.realpathSync(file) : file);
  const version = { ...imports, stamp: stampOfAll(imports) };
  if (known) await reload(imports);
  return version;
}

/**
 * Call this before a config or a plugin is loaded with `require`, which then gives what is on disk now.
 * The result lists the files to watch, and is the same object for as long as none of them changes.
 */
export const refreshModule: (loader: LoaderContext, file: string) => Promise<Lookup> = oncePerBuild((_, file) => {
  const version = nextVersion(file, versions.get(file));
  versions.set(file, version);
  return version;
});
