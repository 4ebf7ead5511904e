// A build runs in the project itself, between a checkpoint and its restoring. Nobody knows beforehand which files it will
// overwrite or delete, so all are copied. The checkpoint is on disk, and so outlives a kill.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { move, remove } from "../files/disk.ts";
import { readText, writeTexts } from "../files/texts.ts";
import { foldersUpFrom, relativePath } from "../project/folders.ts";
import { UNFINISHED } from "../state/state-folder.ts";
import { fingerprintOf, listProjectFiles, type ProjectFiles } from "./project-files.ts";

const FOLDER = `${UNFINISHED}/checkpoint`;
const INDEX = `${FOLDER}/index.json`;

interface Checkpoint extends Omit<ProjectFiles, "caches"> {
  roots: string[];
  /** What is moved out of the build's way. */
  aside: string[];
}

/** Named by number, so that no pattern of the build's takes them for sources. */
const copyOf = (root: string, index: number): string => path.join(root, FOLDER, `copy-${index}`);
const asideOf = (root: string, index: number): string => path.join(root, FOLDER, `aside-${index}`);

/** Where a folder of copies has a file that may lie outside `base`, or on another drive. */
export function placeIn(copies: string, base: string, file: string): string {
  return path.join(copies, relativePath(base, file).replaceAll("../", "_/").replace(":", ""));
}

const exists = (file: string): boolean => fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;

function copy(from: string, to: string): void {
  fs.cpSync(from, to, { mode: fs.constants.COPYFILE_FICLONE, preserveTimestamps: true, verbatimSymlinks: true });
}

function copyIfReadable(from: string, to: string): void {
  try {
    copy(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EACCES") throw error;
  }
}

/** Moves the caches and `earlierOutput` away, copies the rest, and gives what is left. */
export function takeCheckpoint(root: string, roots: string[], earlierOutput: string[]): Omit<ProjectFiles, "caches"> {
  const listed = listProjectFiles(roots);
  const asideSet = new Set([...earlierOutput.filter(exists), ...listed.caches]);
  const aside = [...asideSet].filter((one) => !foldersUpFrom(path.dirname(one)).some((above) => asideSet.has(above)));
  const stays = (file: string): boolean => !foldersUpFrom(file).some((folder) => asideSet.has(folder));
  const files = Object.fromEntries(Object.entries(listed.files).filter(([file]) => stays(file)));
  const checkpoint: Checkpoint = { roots, aside, files, folders: listed.folders };

  fs.mkdirSync(path.join(root, FOLDER), { recursive: true });
  for (const [index, file] of Object.keys(files).entries()) copyIfReadable(file, copyOf(root, index));
  writeTexts(root, { [INDEX]: JSON.stringify(checkpoint) });
  for (const [index, file] of aside.entries()) move(file, asideOf(root, index));
  return checkpoint;
}

function readCheckpoint(root: string): Checkpoint | undefined {
  const text = readText(path.join(root, INDEX));
  return text === null ? undefined : (JSON.parse(text) as Checkpoint);
}

function putAsideBack(root: string, { aside }: Checkpoint): void {
  for (const [index, file] of aside.entries()) {
    if (!exists(asideOf(root, index))) continue;
    remove(file);
    move(asideOf(root, index), file);
  }
}

function closeCheckpoint(root: string): void {
  for (const name of [INDEX, FOLDER]) remove(path.join(root, name));
}

/** Takes away all that was written since the checkpoint, but for the files that are `spared`. */
export function restoreCheckpoint(root: string, spared: string[] = []): void {
  const checkpoint = readCheckpoint(root);
  if (!checkpoint) return;
  const { roots, files, folders, aside } = checkpoint;
  const now = listProjectFiles(roots);
  const known = new Set([...folders, ...Object.keys(files), ...spared.flatMap(foldersUpFrom)]);
  const asideSet = new Set(aside);
  // What was moved aside is judged by whether it still waits there, as a run may have ended halfway through the moves.
  const isNew = (file: string): boolean => !known.has(file) && !foldersUpFrom(file).some((one) => asideSet.has(one));
  for (const file of [...now.caches, ...Object.keys(now.files), ...now.folders].filter(isNew)) remove(file);
  for (const [index, [file, fingerprint]] of Object.entries(files).entries()) {
    if (now.files[file] === fingerprint || spared.includes(file) || !exists(copyOf(root, index))) continue;
    remove(file);
    move(copyOf(root, index), file);
  }
  putAsideBack(root, checkpoint);
  for (const folder of folders) if (!exists(folder)) fs.mkdirSync(folder, { recursive: true });
  closeCheckpoint(root);
}

/**
 * After a kill, the user may have worked on. So this brings back what is missing and leaves every file that is there.
 * Where one has taken the place of an older one, that is kept in the folder that this gives.
 */
export function recoverCheckpoint(root: string): string | undefined {
  const checkpoint = readCheckpoint(root);
  if (!checkpoint) return undefined;
  let kept: string | undefined;
  const isFolder = (file: string): boolean => fs.lstatSync(file).isDirectory();
  const bringBack = (from: string, to: string): void => {
    if (!exists(from)) return;
    if (!exists(to)) move(from, to);
    else if (isFolder(from) && isFolder(to)) {
      for (const name of fs.readdirSync(from)) bringBack(path.join(from, name), path.join(to, name));
    } else move(from, placeIn((kept ??= fs.mkdtempSync(path.join(os.tmpdir(), "loadwright-older-"))), root, to));
  };
  for (const [index, [file, fingerprint]] of Object.entries(checkpoint.files).entries()) {
    if (fingerprintOf(file) !== fingerprint) bringBack(copyOf(root, index), file);
  }
  // Two caches cannot be mixed, and the newer is nobody's work.
  const caches = new Set(listProjectFiles(checkpoint.roots).caches);
  for (const [index, file] of checkpoint.aside.entries()) {
    if (caches.has(file) && exists(asideOf(root, index))) remove(file);
    bringBack(asideOf(root, index), file);
  }
  closeCheckpoint(root);
  return kept;
}
