// Sass's own search for a file, for where we have to know what it would find.
import path from "node:path";
import { unescape } from "node:querystring";
import {
  displayPath,
  isInstalled,
  lookFor,
  oncePerBuild,
  statIfPresent,
  watchLookup,
  type LoaderContext,
  type Lookup,
} from "@loadwright/loader-kit";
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

/** The outermost folder of a path that does not exist. Watching it stands for watching everything inside it. */
function missingFolder(folder: string): string | undefined {
  const parent = path.dirname(folder);
  return parent === folder || statIfPresent(folder) ? undefined : (missingFolder(parent) ?? folder);
}

function searchPath(file: string, fromImport: boolean): Lookup {
  const missing: string[] = [];
  let folder: string | undefined;
  for (const group of candidateGroups(file, fromImport)) {
    if (folder !== path.dirname(group[0]!)) {
      folder = path.dirname(group[0]!);
      const absent = missingFolder(folder);
      if (absent) return { files: [], missing: [...missing, absent] };
    }
    const lookup = lookFor(group);
    missing.push(...lookup.missing);
    if (lookup.files.length > 0) return { files: lookup.files, missing };
  }
  return { files: [], missing };
}

/** Looks for each of some paths in turn, until one has a file. Gives that file, or both of an ambiguous pair. */
export type DiskSearch = (paths: readonly string[], fromImport: boolean) => string[];

function searchWith(lookAt: (file: string, fromImport: boolean) => Lookup): DiskSearch {
  return (paths, fromImport) => {
    for (const file of paths) {
      const { files } = lookAt(file, fromImport);
      if (files.length > 0) return files;
    }
    return [];
  };
}

export const unwatchedSearch: DiskSearch = searchWith(searchPath);

const searchPathOnce = oncePerBuild((_, key) => searchPath(key.slice(1), key.startsWith("1")));

/** A search that registers with the module every place where it looked. */
export function watchedSearch(loader: LoaderContext): DiskSearch {
  return searchWith((file, fromImport) => {
    const lookup = searchPathOnce(loader, `${Number(fromImport)}${file}`);
    watchLookup(loader, lookup);
    return lookup;
  });
}

/** The paths that a relative URL means in each of some folders. A URL with a scheme means none. */
export function pathsIn(folders: readonly string[], url: string): string[] {
  return URL.canParse(url) ? [] : folders.map((folder) => path.resolve(folder, unescape(url)));
}

export function findOnDisk(loader: LoaderContext, file: string, fromImport: boolean): string | undefined {
  const files = watchedSearch(loader)([file], fromImport);
  if (files.length < 2) return files[0];
  const names = files.map((one) => displayPath(loader, one)).join(" or ");
  throw new Error(`It is not clear which file to import: ${names}. Rename one of them.`);
}

/** The files that Sass would prefer to a file, or find ambiguous with it, if they were created. */
const missingRivals = oncePerBuild((_, file): Lookup => {
  const { dir, name } = path.parse(file);
  const stem = name.replace(/^_|\.import$/g, "");
  const groups = candidateGroups(stem === "index" ? dir : path.join(dir, stem), true);
  const rivals = groups.slice(0, groups.findIndex((group) => group.includes(file)) + 1);
  return { files: [], missing: lookFor(rivals.flat()).missing };
});

/**
 * Registers the files that Sass loaded. Sass does not say where else it looked, so that is worked out from each name:
 * `_colors.scss` would take the place of `colors/_index.scss`. An installed package changes only with its version.
 */
export function watchLoadedFiles(loader: LoaderContext, files: readonly string[]): void {
  for (const file of files) {
    loader.addDependency(file);
    if (!isInstalled(file)) watchLookup(loader, missingRivals(loader, file));
  }
}
