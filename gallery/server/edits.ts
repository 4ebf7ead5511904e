import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { LARGEST_EDIT } from "../app/api.ts";
import { sourceFiles, type LocalExample } from "./examples.ts";

/** Text in src/, except for declarations, which the build writes. */
export function isEditable(name: string, bytes: Buffer): boolean {
  if (!name.startsWith("src/") || name.endsWith(".d.ts")) return false;
  return bytes.length <= LARGEST_EDIT && isUtf8(bytes) && !bytes.includes(0);
}

/** Copies an example's files and links its packages one by one, so that a cache in node_modules stays in the copy. */
export function copyExample({ dir, devDependencies }: LocalExample, to: string, packages?: string[]): void {
  for (const name of sourceFiles(dir)) fs.cpSync(path.join(dir, name), path.join(to, name));
  for (const name of packages ?? Object.keys(devDependencies)) {
    const installed = path.join(dir, "node_modules", name);
    if (!fs.existsSync(installed)) continue;
    const link = path.join(to, "node_modules", name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(fs.realpathSync(installed), link, "junction");
  }
}

/** Keeps what was edited in the page, in a temporary copy of each edited example. It never writes to the original. */
export class Edits {
  #texts = new Map<string, Map<string, string>>();
  #copies = new Map<string, string>();
  #temporary: string | undefined;

  namesIn(id: string): string[] {
    return [...(this.#texts.get(id)?.keys() ?? [])];
  }

  /** The folder to build the example from. */
  dirOf(example: LocalExample): string {
    const texts = this.#texts.get(example.id);
    if (!texts?.size) return example.dir;
    let copy = this.#copies.get(example.id);
    if (!copy) {
      this.#temporary ??= fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "loadwright-gallery-")));
      copy = fs.mkdtempSync(path.join(this.#temporary, `${example.id}-`));
      copyExample(example, copy);
      for (const [name, text] of texts) {
        if (fs.existsSync(path.join(copy, name))) fs.writeFileSync(path.join(copy, name), text);
        else texts.delete(name);
      }
      this.#copies.set(example.id, copy);
    }
    return copy;
  }

  /** False if the example has no such file, or the file is not for editing. */
  write(example: LocalExample, name: string, text: string): boolean {
    if (!sourceFiles(example.dir).includes(name)) return false;
    const original = fs.readFileSync(path.join(example.dir, name));
    if (!isEditable(name, original)) return false;
    const texts = this.#texts.get(example.id) ?? new Map<string, string>();
    this.#texts.set(example.id, texts);
    if (text === original.toString()) texts.delete(name);
    else texts.set(name, text);
    const copy = this.#copies.get(example.id);
    if (copy && fs.existsSync(path.join(copy, name))) fs.writeFileSync(path.join(copy, name), text);
    return true;
  }

  reset(id: string): void {
    this.#texts.delete(id);
    this.forgetCopy(id);
  }

  /** The next build gets a new copy, with the edits on top. A build may still be reading the old one, so it stays. */
  forgetCopy(id: string): void {
    this.#copies.delete(id);
  }

  close(): void {
    if (this.#temporary) fs.rmSync(this.#temporary, { recursive: true, force: true, maxRetries: 5 });
  }
}
