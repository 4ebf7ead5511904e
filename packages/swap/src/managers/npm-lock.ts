import fs from "node:fs";
import path from "node:path";
import { parseFile } from "../files/places.ts";
import { lineBreakOf, readText, writeTexts } from "../files/texts.ts";
import { isWithin } from "../project/folders.ts";
import type { PackageTest } from "./manager.ts";

interface Lock {
  /** By folder. A name is there only if it is not the folder's. */
  packages?: Record<string, { name?: string; version?: string; inBundle?: boolean }>;
}

export const NPM_STATE = "node_modules/.package-lock.json";

function foldersOf({ packages = {} }: Lock, isChosen: PackageTest): string[] {
  return Object.entries(packages).flatMap(([folder, { name, version = "", inBundle }]) => {
    const [, ...nesting] = folder.split("node_modules/");
    return nesting.length > 0 && !inBundle && isChosen(name ?? nesting.at(-1)!, version) ? folder : [];
  });
}

/**
 * npm does not put a package in the place of one with another name. It nests the new one, out of reach of configs that
 * count on hoisting, or keeps the old one in silence. So the old one has to be gone from what npm starts with.
 */
export function evictFromNpm(root: string, lockFile: string, isChosen: PackageTest): void {
  const text = readText(path.join(root, lockFile));
  if (text === null) {
    const installed = parseFile(NPM_STATE, readText(path.join(root, NPM_STATE)) ?? "{}") as Lock;
    for (const folder of foldersOf(installed, isChosen).map((name) => path.join(root, name))) {
      if (isWithin(root, folder)) fs.rmSync(folder, { recursive: true, force: true });
    }
    return;
  }
  const lock = parseFile(lockFile, text) as Lock;
  const evicted = foldersOf(lock, isChosen);
  if (evicted.length === 0) return;
  const isKept = (folder: string): boolean => !evicted.some((one) => `${folder}/`.startsWith(`${one}/`));
  const packages = Object.fromEntries(Object.entries(lock.packages!).filter(([folder]) => isKept(folder)));
  // npm keeps the layout that it finds.
  const json = JSON.stringify({ ...lock, packages }, null, /\n([ \t]+)/.exec(text)?.[1]);
  writeTexts(root, { [lockFile]: `${json}\n`.replaceAll("\n", lineBreakOf(text)) });
}
