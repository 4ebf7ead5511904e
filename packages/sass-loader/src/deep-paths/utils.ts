// What other packages import from sass-loader/dist/utils, which is where this file's name comes from.
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import { findModule, isObject, type LoaderContext, type ResolveOptions } from "@loadwright/loader-kit";
import type { Importer } from "sass";
import { namesOfSass, sassIn, type Sass } from "../compile/implementation.ts";
import { bundlerImporters } from "../imports/bundler-importer.ts";
import { ImportAnswers } from "../imports/import-answers.ts";
import { legacyImporter, type LegacyImporter } from "../imports/legacy-importer.ts";
import { unwatchedSearch } from "../imports/on-disk.ts";
import { resolveImport, type ImportHost } from "../imports/resolve-import.ts";

type ResolverFactory = (
  options: ResolveOptions,
) => (folder: string, request: string, done: (error: Error | null, file?: string | false) => void) => void;

export function getSassImplementation(loader?: Partial<LoaderContext>, implementation?: string | object): Sass {
  if (isObject(implementation)) return sassIn(implementation);
  const names = namesOfSass(implementation);
  const folders = [loader?.rootContext ?? process.cwd()];
  const file = names.map((name) => findModule(name, folders)).find(Boolean);
  return sassIn(createRequire(import.meta.url)(file ?? names[0]));
}

/** Gives a function that finds the file of an import as the loader does, and rejects if there is none. */
export function getWebpackResolver(
  resolverFactory: ResolverFactory,
  _implementation?: unknown,
  includePaths: readonly string[] = [],
): (importingFile: string, url: string, fromImport?: boolean) => Promise<string> {
  const host: ImportHost = { getResolve: (options) => promisify(resolverFactory(options)), search: unwatchedSearch };
  return async (importingFile, url, fromImport = false) => {
    const file = await resolveImport(host, { url, fromImport, folders: [path.dirname(importingFile)] }, includePaths);
    if (file === undefined) throw new Error(`Cannot find "${url}" from ${importingFile}.`);
    return file;
  };
}

export function getWebpackImporter(
  loader: LoaderContext,
  _implementation?: unknown,
  includePaths?: readonly string[],
): LegacyImporter {
  return legacyImporter(loader, includePaths);
}

export function getModernWebpackImporter(loader: LoaderContext): Importer<"async"> {
  return bundlerImporters(loader, new ImportAnswers(loader, undefined), new Map()).waiting;
}
