// What the swap keeps in a project: its edits, its tarballs, and a backup that stays out of version control.
import fs from "node:fs";
import path from "node:path";

export const STATE_FOLDER = ".loadwright";
export const RECORD = `${STATE_FOLDER}/swap.json`;
export const BACKUP = `${STATE_FOLDER}/backup.json`;
export const IGNORE_LIST = `${STATE_FOLDER}/.gitignore`;

export function listTarballs(root: string): string[] {
  const folder = path.join(root, STATE_FOLDER);
  return fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => name.endsWith(".tgz")) : [];
}

export function addTarballs(root: string, tarballs: Map<string, Uint8Array>): void {
  fs.mkdirSync(path.join(root, STATE_FOLDER), { recursive: true });
  for (const [name, bytes] of tarballs) fs.writeFileSync(path.join(root, STATE_FOLDER, name), bytes);
}

/** Removes the other tarballs, and the folder if nothing is left in it. */
export function keepTarballs(root: string, kept: string[]): void {
  const folder = path.join(root, STATE_FOLDER);
  for (const name of listTarballs(root)) if (!kept.includes(name)) fs.rmSync(path.join(folder, name));
  if (fs.existsSync(folder) && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
}
