import { createRequire } from "node:module";
import path from "node:path";
import type { LoaderContext } from "../host/loader-context.ts";
import { oncePerBuild, perProcess } from "../host/lifetimes.ts";
import { foldersUpFrom, lookFor, fingerprintOf, watchLookup } from "./file-lookup.ts";
import { watchUpwardSearch } from "./upward-search.ts";

const NAMES = [".browserslistrc", "browserslist", "package.json"];
const lastFingerprints = perProcess(() => new Map<string, string>());

/** Browserslist keeps what it read for the life of the process, and each tool may bring its own copy. */
function clearBrowserslistCaches(): void {
  for (const [file, loaded] of Object.entries(createRequire(import.meta.url).cache)) {
    if (!file.endsWith(path.join("browserslist", "index.js"))) continue;
    (loaded?.exports as { clearCaches?: () => void } | undefined)?.clearCaches?.();
  }
}

function noteChanges(key: string, files: string[]): void {
  const fingerprints = lastFingerprints();
  const fingerprint = fingerprintOf(files);
  if (fingerprints.has(key) && fingerprints.get(key) !== fingerprint) clearBrowserslistCaches();
  fingerprints.set(key, fingerprint);
}

const lookInFolder = oncePerBuild((_, folder) => {
  const lookup = lookFor(NAMES.map((name) => path.join(folder, name)));
  noteChanges(folder, lookup.files);
  return lookup;
});
const lookAtFile = oncePerBuild((_, file) => {
  noteChanges(file, [file]);
  return lookFor([file]);
});

/** Registers the files that give Browserslist's targets for a folder, and makes an edit to them take effect. */
export function watchBrowserslist(loader: LoaderContext, start: string, namedFile?: string): void {
  const named = namedFile ?? process.env.BROWSERSLIST_CONFIG;
  if (named) watchLookup(loader, lookAtFile(loader, path.resolve(named)));
  for (const folder of foldersUpFrom(start)) {
    const lookup = lookInFolder(loader, folder);
    watchUpwardSearch(loader, lookup);
    if (lookup.files.some((file) => path.basename(file) !== "package.json")) return;
  }
}
