// A search for a config goes up to the root of the disk, but only the part inside the repository is watched.
// Turbopack fails a module that names a file outside its root, and a watcher on `/` or `/tmp` wakes for nothing.
import path from "node:path";
import { oncePerBuild } from "../host/lifetimes.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { moduleFolder } from "../host/module-folder.ts";
import { isWebpackOrRspack } from "../host/private-fields.ts";
import { statIfPresent, watchLookup, type Lookup } from "./file-lookup.ts";

const ROOT_MARKERS = ["package.json", ".git", "pnpm-workspace.yaml"];

/** The outermost package or repository around a folder. */
const repositoryOf = oncePerBuild((loader, folder): string | undefined => {
  const parent = path.dirname(folder);
  const outer = parent === folder ? undefined : repositoryOf(loader, parent);
  return outer ?? (ROOT_MARKERS.some((name) => statIfPresent(path.join(folder, name))) ? folder : undefined);
});

function isInside(folder: string, file: string): boolean {
  return file.startsWith(folder) && (file[folder.length] === path.sep || folder.endsWith(path.sep));
}

/** As `watchLookup`, for one step of a search through the folders above a file. */
export function watchUpwardSearch(loader: LoaderContext, { files, missing }: Lookup): void {
  const { rootContext } = loader;
  if (!isWebpackOrRspack(loader)) {
    // Turbopack does not say where its root is, only that `rootContext` is inside it.
    const isSafe = (file: string): boolean => isInside(rootContext, file);
    return watchLookup(loader, { files: files.filter(isSafe), missing: missing.filter(isSafe) });
  }
  const ownFolder = moduleFolder(loader);
  const starts = isInside(rootContext, ownFolder) ? [rootContext] : [rootContext, ownFolder];
  const repositories = starts.map((start) => repositoryOf(loader, start));
  const isWatched = (file: string): boolean => repositories.some((one) => one === undefined || isInside(one, file));
  watchLookup(loader, { files, missing: missing.filter(isWatched) });
}
