import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { foldersUpFrom, isInstalled, oncePerBuild, refreshModule, statIfPresent } from "@loadwright/loader-kit";
import type { LoaderContext } from "@loadwright/loader-kit";

export function digest(data: string | Buffer): string {
  return createHash("sha256").update(data).digest("hex");
}

const sourceOf = (code: object): string => Function.prototype.toString.call(code);

/** A text that differs for different values. JSON would drop the functions and patterns that Babel's options hold. */
export function describeValue(root: unknown, nameFunction: (code: object) => unknown = sourceOf): string {
  const seen = new Map<object, number>();
  function describe(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "function") return `function${JSON.stringify(nameFunction(value))}`;
    if (value instanceof RegExp) return value.toString();
    if (typeof value !== "object" || value === null) return `${typeof value}:${String(value)}`;
    if (seen.has(value)) return `again:${seen.get(value)}`;
    seen.set(value, seen.size);
    if (Array.isArray(value)) return `[${value.map(describe).join()}]`;
    if (value instanceof Map || value instanceof Set) return `${value.constructor.name}${describe([...value])}`;
    if (value instanceof Date || value instanceof URL) return JSON.stringify(value);
    const entries = Object.entries(value).map(([key, inner]) => `${JSON.stringify(key)}:${describe(inner)}`);
    return `{${entries.join()}}`;
  }
  return describe(root);
}

/** Stands for a file's content, or for the names in a folder. */
export const digestOfFile: (loader: LoaderContext, file: string) => string = oncePerBuild((_, file) => {
  const stats = statIfPresent(file);
  if (!stats) return "";
  return digest(stats.isDirectory() ? fs.readdirSync(file).join("/") : fs.readFileSync(file));
});

/** Stands for the code of a plugin or a config: an installed one by its manifest, any other with what it imports. */
export const digestOfCode: (loader: LoaderContext, file: string) => Promise<string> = oncePerBuild(
  async (loader, file) => {
    const manifests = [...foldersUpFrom(path.dirname(file))].map((folder) => path.join(folder, "package.json"));
    const files = isInstalled(file)
      ? [file, ...manifests.filter(isInstalled)]
      : (await refreshModule(loader, file)).files;
    return files.map((one) => digestOfFile(loader, one)).join();
  },
);
