import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const KIT = "@loadwright/loader-kit";

export function packageNameOf(specifier) {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

export function readJson(file) {
  return JSON.parse(fs.readFileSync(file, "utf8"));
}

/** The packages that are published: all of them, or those whose folder names are given. */
export function publishedPackages(names = []) {
  return (names.length > 0 ? names : fs.readdirSync(path.join(root, "packages")))
    .map((name) => ({ name, dir: path.join(root, "packages", name) }))
    .map((entry) => ({ ...entry, manifest: readJson(path.join(entry.dir, "package.json")) }))
    .filter(({ manifest }) => !manifest.private);
}
