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
export function fingerprintOf(files: readonly string[]): string {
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

/** In lower case, as a file system may ignore case. Undefined for a folder that cannot be listed. */
function namesIn(folder: string): Set<string> | undefined {
  try {
    return new Set(fs.readdirSync(folder).map((name) => name.toLowerCase()));
  } catch {
    return undefined;
  }
}

/** As `lookFor`, for many names in or below a folder that has few of them: one listing rules out the others. */
export function lookIn(folder: string, names: readonly string[]): Lookup {
  const present = namesIn(folder);
  const mayExist = (name: string): boolean => present?.has(name.split("/", 1)[0]!.toLowerCase()) ?? true;
  const inFolder = (name: string): string => path.join(folder, name);
  const { files, missing } = lookFor(names.filter(mayExist).map(inFolder));
  return { files, missing: missing.concat(names.filter((name) => !mayExist(name)).map(inFolder)) };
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
