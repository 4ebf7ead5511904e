import fs from "node:fs";
import path from "node:path";
import { STATE_FOLDER } from "../state/state-folder.ts";

export interface ProjectFiles {
  /** What tells whether a file was written, by its path. Links count as files. */
  files: Record<string, string>;
  folders: string[];
  /** The files and folders in which tools keep results between builds. They are in neither list above. */
  caches: string[];
}

/** Packages, history and our own state. No build writes there, but for the caches that are named below. */
const PASSED_OVER = new Set(["node_modules", ".git", ".hg", ".svn", ".jj", ".yarn", ".pnpm-store", STATE_FOLDER]);
const CACHES_INSIDE = ["node_modules/.cache", "node_modules/.vite", ".yarn/.cache"];

/** A plain `cache` may be source code, so it counts only inside a hidden or temporary folder, as in `.next/cache`. */
const CACHE = /(^|\/)(\.[^/]*cache[^/]*|(\.[^/]+|te?mp)\/[^/]*cache[^/]*|\.docusaurus|\.turbo|[^/]*\.tsbuildinfo)$/i;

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

function fingerprintOf(file: string): string {
  const { size, mtimeNs, ino } = fs.lstatSync(file, { bigint: true });
  return `${size} ${mtimeNs} ${ino}`;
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
      } else if (CACHE.test(path.relative(root, file).replaceAll(path.sep, "/"))) found.caches.push(file);
      else if (entry.isDirectory()) visit(root, file);
      else if (entry.isFile() || entry.isSymbolicLink()) found.files[file] = fingerprintOf(file);
    }
  };
  for (const root of roots) if (fs.existsSync(root)) visit(root, root);
  return found;
}
