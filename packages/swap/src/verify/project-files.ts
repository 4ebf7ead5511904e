import fs from "node:fs";
import path from "node:path";
import { relativePath } from "../project/folders.ts";
import { STATE_FOLDER } from "../state/state-folder.ts";

export interface ProjectFiles {
  /** What tells whether a file was written, by its path. Links count as files. */
  files: Record<string, string>;
  folders: string[];
  /** The files and folders in which tools keep results between builds. They are in neither list above. */
  caches: string[];
}

const PACKAGES = ["node_modules", ".yarn", ".pnpm-store", ".venv"];
const HISTORY = [".git", ".hg", ".svn", ".jj"];
const OF_DESKTOP = [".idea", ".vscode", ".vs", ".DS_Store"];

/** No build writes there, but for the caches that are named below. */
const PASSED_OVER = new Set([...PACKAGES, ...HISTORY, ...OF_DESKTOP, STATE_FOLDER]);
const CACHES_INSIDE = ["node_modules/.cache", "node_modules/.vite", ".yarn/.cache"];

const CACHE = /(^|\/)(\.[^/]*cache[^/]*|\.docusaurus|\.turbo|[^/]*\.tsbuildinfo)$/i;
/** A plain `cache` may be source code, so it counts only as a folder in a hidden or temporary one, as in `.next/cache`. */
const CACHE_FOLDER = /(^|\/)(\.[^/]+|te?mp)\/[^/]*cache[^/]*$/i;

const isCache = (name: string, entry: fs.Dirent): boolean =>
  CACHE.test(name) || (entry.isDirectory() && CACHE_FOLDER.test(name));

/** webpack's filesystem cache, wherever a config has put it. */
const isPackIndex = ({ name }: fs.Dirent): boolean => /^index\.pack(\.gz|\.br)?$/.test(name);

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    // What we may not read, such as the volume of a database, the build does not write either.
    return [];
  }
}

/** Nothing, for a file that is gone since its folder was read. */
export function fingerprintOf(file: string): string | undefined {
  const stats = fs.lstatSync(file, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.size} ${stats.mtimeNs} ${stats.ino}`;
}

export function listProjectFiles(roots: string[]): ProjectFiles {
  const found: ProjectFiles = { files: {}, folders: [], caches: [] };
  const visit = (root: string, folder: string): void => {
    const entries = entriesOf(folder);
    if (folder !== root && entries.some(isPackIndex)) return void found.caches.push(folder);
    found.folders.push(folder);
    for (const entry of entries) {
      const file = path.join(folder, entry.name);
      if (PASSED_OVER.has(entry.name)) {
        const inside = CACHES_INSIDE.filter((name) => name.startsWith(`${entry.name}/`));
        found.caches.push(...inside.map((name) => path.join(folder, name)).filter((cache) => fs.existsSync(cache)));
      } else if (isCache(relativePath(root, file), entry)) found.caches.push(file);
      else if (entry.isDirectory()) visit(root, file);
      else if (entry.isFile() || entry.isSymbolicLink()) {
        const fingerprint = fingerprintOf(file);
        if (fingerprint) found.files[file] = fingerprint;
      }
    }
  };
  for (const root of roots) if (fs.existsSync(root)) visit(root, root);
  return found;
}
