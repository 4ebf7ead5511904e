import path from "node:path";

/** A folder and each one above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

export function isWithin(outer: string, folder: string): boolean {
  return (folder + path.sep).startsWith(outer + path.sep);
}

/** With forward slashes, as manifests have paths on every system. */
export function relativePath(from: string, to: string): string {
  return path.relative(from, to).replaceAll(path.sep, "/");
}
