import { fingerprintOf, type Lookup } from "@loadwright/loader-kit";
import type * as ts from "typescript";

interface ReadFile {
  fingerprint: string;
  text: string | undefined;
}

/** `"layout"` is any change that can alter which file an import means. */
export type Change = "none" | "text" | "layout";

/** The disk as TypeScript has seen it. Each answer holds until `refresh` finds that it has changed. */
export class DiskView {
  readonly #system: ts.System;
  readonly #texts = new Map<string, ReadFile>();
  readonly #files = new Map<string, boolean>();
  readonly #folders = new Map<string, boolean>();
  readonly #realPaths = new Map<string, string>();
  readonly #subfolders = new Map<string, string[]>();

  constructor(system: ts.System) {
    this.#system = system;
  }

  #read = (file: string): ReadFile => ({ fingerprint: fingerprintOf([file]), text: this.#system.readFile(file) });
  #isFile = (file: string): boolean => this.#system.fileExists(file);
  #isFolder = (folder: string): boolean => this.#system.directoryExists(folder);
  #resolveLinks = (file: string): string => this.#system.realpath?.(file) ?? file;
  #listFolders = (folder: string): string[] => this.#system.getDirectories(folder);

  readFile = (file: string): string | undefined => remembered(this.#texts, file, this.#read).text;
  fileExists = (file: string): boolean => remembered(this.#files, file, this.#isFile);
  directoryExists = (folder: string): boolean => remembered(this.#folders, folder, this.#isFolder);
  realpath = (file: string): string => remembered(this.#realPaths, file, this.#resolveLinks);
  getDirectories = (folder: string): string[] => remembered(this.#subfolders, folder, this.#listFolders);

  /** Asks the disk every question again. */
  refresh(): Change {
    let change: Change = "none";
    for (const [file, known] of this.#texts) {
      if (fingerprintOf([file]) === known.fingerprint) continue;
      const current = this.#read(file);
      this.#texts.set(file, current);
      if (current.text === known.text || change === "layout") continue;
      change = file.endsWith(".json") || current.text === undefined || known.text === undefined ? "layout" : "text";
    }
    const moved = [
      askAgain(this.#files, this.#isFile),
      askAgain(this.#folders, this.#isFolder),
      askAgain(this.#realPaths, this.#resolveLinks),
      askAgain(this.#subfolders, this.#listFolders),
    ];
    return moved.includes(true) ? "layout" : change;
  }

  /** The files that were read, and the files and folders that were looked for in vain. */
  lookup(): Lookup {
    const lookup: Lookup = { files: [], missing: [] };
    for (const [file, { text }] of this.#texts) lookup[text === undefined ? "missing" : "files"].push(file);
    for (const answers of [this.#files, this.#folders]) {
      for (const [file, exists] of answers) if (!exists) lookup.missing.push(file);
    }
    return lookup;
  }
}

function remembered<Answer>(answers: Map<string, Answer>, key: string, ask: (key: string) => Answer): Answer {
  let answer = answers.get(key);
  if (answer === undefined) answers.set(key, (answer = ask(key)));
  return answer;
}

function askAgain<Answer>(answers: Map<string, Answer>, ask: (key: string) => Answer): boolean {
  let hasChanged = false;
  for (const [key, known] of answers) {
    const current = ask(key);
    if (String(current) === String(known)) continue;
    answers.set(key, current);
    hasChanged = true;
  }
  return hasChanged;
}
