// Sass's own search for a file, for where we have to know what it would find.
import path from "node:path";
import { displayPath, lookFor, watchLookup, type LoaderContext, type Lookup } from "@loadwright/loader-kit";
import { EXTENSIONS } from "./requests.ts";

/** The files that a path may mean, in groups. Sass takes the first group that has a file, and it must have just one. */
function candidateGroups(file: string, fromImport: boolean): string[][] {
  const orPartial = (one: string): string[] => [path.join(path.dirname(one), `_${path.basename(one)}`), one];
  const stems = (stem: string): string[] => (fromImport ? [`${stem}.import`, stem] : [stem]);
  const extension = path.extname(file);
  if (EXTENSIONS.includes(extension.toLowerCase())) {
    return stems(file.slice(0, -extension.length)).map((stem) => orPartial(stem + extension));
  }
  return [...stems(file), ...stems(path.join(file, "index"))].flatMap((stem) => [
    [...orPartial(`${stem}.sass`), ...orPartial(`${stem}.scss`)],
    orPartial(`${stem}.css`),
  ]);
}

/** Looks for each of some paths in turn, until one has a file. */
export function searchDisk(paths: readonly string[], fromImport: boolean): Lookup {
  const missing: string[] = [];
  for (const file of paths) {
    for (const group of candidateGroups(file, fromImport)) {
      const lookup = lookFor(group);
      missing.push(...lookup.missing);
      if (lookup.files.length > 0) return { files: lookup.files, missing };
    }
  }
  return { files: [], missing };
}

export function findOnDisk(loader: LoaderContext, file: string, fromImport: boolean): string | undefined {
  const lookup = searchDisk([file], fromImport);
  watchLookup(loader, lookup);
  if (lookup.files.length < 2) return lookup.files[0];
  const names = lookup.files.map((one) => displayPath(loader, one)).join(" or ");
  throw new Error(`It is not clear which file to import: ${names}. Rename one of them.`);
}
