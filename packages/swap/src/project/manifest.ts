import path from "node:path";
import { isObject, parseFile } from "../files/places.ts";
import { readText } from "../files/texts.ts";
import { SwapError } from "../swap-error.ts";

export const DEPENDENCY_FIELDS = [
  "dependencies",
  "devDependencies",
  "optionalDependencies",
  "peerDependencies",
] as const;

export type DependencyField = (typeof DEPENDENCY_FIELDS)[number];

export interface Manifest extends Partial<Record<DependencyField, Record<string, string>>> {
  name?: string;
  version?: string;
  packageManager?: string;
  scripts?: Record<string, string>;
  workspaces?: string[] | { packages?: string[] };
  bundleDependencies?: string[] | boolean;
  bundledDependencies?: string[] | boolean;
  loadwright?: { replaces?: string; major?: number };
}

export function readManifest(folder: string): Manifest | undefined {
  const file = path.join(folder, "package.json");
  const text = readText(file);
  if (text === null) return undefined;
  const manifest = parseFile(file, text);
  if (!isObject(manifest)) throw new SwapError(`${file} must hold an object.`);
  return manifest;
}
