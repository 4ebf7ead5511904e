import fs from "node:fs";
import path from "node:path";
import type { LoaderContext } from "../host/loader-context.ts";

/** What a search saw, so that a change to any of it builds the module again. */
export interface Lookup {
  files: string[];
  missing: string[];
}

export function statIfPresent(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    // A folder that we may not read, or a file where a folder was expected.
    return undefined;
  }
}

/** A text that changes when one of the files is edited, replaced, created or deleted. */
export function stampOf(files: readonly string[]): string {
  const stats = files.map(statIfPresent);
  return stats.map((one) => (one ? `${one.ino}:${one.size}:${one.mtimeMs}:${one.ctimeMs}` : "")).join();
}

export function lookFor(candidates: readonly string[]): Lookup {
  const lookup: Lookup = { files: [], missing: [] };
  for (const file of candidates) {
    const stats = statIfPresent(file);
    if (!stats) lookup.missing.push(file);
    else if (stats.isFile()) lookup.files.push(file);
  }
  return lookup;
}

export function watchLookup(loader: LoaderContext, { files, missing }: Lookup): void {
  for (const file of files) loader.addDependency(file);
  for (const file of missing) loader.addMissingDependency(file);
}

/** A folder, then each one above it. */
export function* foldersUpFrom(start: string, platform: Pick<typeof path, "dirname"> = path): Generator<string> {
  for (let folder = start; ; folder = platform.dirname(folder)) {
    yield folder;
    if (platform.dirname(folder) === folder) return;
  }
}

export function isInstalled(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}
