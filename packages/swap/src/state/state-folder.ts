// What the swap keeps in a project: its edits, its tarballs, and a backup that stays out of version control.
import fs from "node:fs";
import path from "node:path";
import { removeIfEmpty, writeAtomically } from "../files/disk.ts";

export const STATE_FOLDER = ".loadwright";
export const RECORD = `${STATE_FOLDER}/swap.json`;
export const BACKUP = `${STATE_FOLDER}/backup.json`;
export const IGNORE_LIST = `${STATE_FOLDER}/.gitignore`;
/** Exists only while a run is under way, or after one was killed. */
export const UNFINISHED = `${STATE_FOLDER}/unfinished`;

export function listTarballs(root: string): string[] {
  const folder = path.join(root, STATE_FOLDER);
  return fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => name.endsWith(".tgz")) : [];
}

export function addTarballs(root: string, tarballs: Map<string, Uint8Array>): void {
  for (const [name, bytes] of tarballs) writeAtomically(path.join(root, STATE_FOLDER, name), bytes);
}

/** Removes the other tarballs, and the folder if nothing is left in it. */
export function keepTarballs(root: string, kept: string[]): void {
  const folder = path.join(root, STATE_FOLDER);
  for (const name of listTarballs(root)) if (!kept.includes(name)) fs.rmSync(path.join(folder, name));
  removeIfEmpty(folder);
}
