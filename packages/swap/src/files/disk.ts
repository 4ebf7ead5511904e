import fs from "node:fs";
import path from "node:path";
import { SwapError } from "../swap-error.ts";

function isWritable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.W_OK);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ENOENT";
  }
}

/** A rename would replace a read-only file without a word. */
export function requireWritable(file: string): void {
  if (!isWritable(file)) throw new SwapError(`${file} is read-only. Make it writable, and run the swap again.`);
}

/** The file is whole at every moment, old or new. It keeps its mode and its owner, and a link to it stays a link. */
export function writeAtomically(file: string, bytes: Uint8Array): void {
  requireWritable(file);
  const old = fs.statSync(file, { throwIfNoEntry: false });
  const target = old ? fs.realpathSync(file) : file;
  const draft = `${target}.loadwright-draft`;
  try {
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(draft, bytes, { flush: true });
    if (old) fs.chmodSync(draft, old.mode);
    if (old && process.getuid?.() === 0) fs.chownSync(draft, old.uid, old.gid);
    fs.renameSync(draft, target);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    throw new SwapError(`${file} cannot be written: ${(error as Error).message}`);
  }
}

export function remove(fileOrFolder: string): void {
  fs.rmSync(fileOrFolder, { recursive: true, force: true, maxRetries: 3 });
}

export function removeIfEmpty(folder: string): void {
  if (fs.existsSync(folder) && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
}

/** Also to another disk. `to` appears only when it is whole. */
export function move(from: string, to: string): void {
  fs.mkdirSync(path.dirname(to), { recursive: true });
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EXDEV") throw error;
    const draft = `${to}.loadwright-draft`;
    remove(draft);
    fs.cpSync(from, draft, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true });
    fs.renameSync(draft, to);
    remove(from);
  }
}
