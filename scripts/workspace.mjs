// JavaScript, because `npm start` reads it before anything is installed.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {string} [description]
 * @property {boolean} [private]
 * @property {string} [type]
 * @property {string[]} [files]
 * @property {string | Record<string, string>} [bin]
 * @property {Record<string, string | Record<string, string>>} exports
 * @property {Record<string, string>} [scripts]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {Record<string, string>} [peerDependencies]
 * @property {Record<string, { optional?: boolean }>} [peerDependenciesMeta]
 * @property {{ replaces: string, majors: number[] }} [loadwright] The published loader that it stands in for.
 */

/**
 * @typedef {object} Package
 * @property {string} name The name of its folder.
 * @property {string} dir
 * @property {Manifest} manifest
 */

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Set this on the day of the first release, and run `npm run docs`. The install commands in the docs and the gallery follow. */
export const IS_ON_NPM = false;

export const KIT = "@loadwright/loader-kit";

/**
 * @param {string} specifier
 * @returns {string}
 */
export function packageNameOf(specifier) {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

/**
 * @template [Value=Manifest]
 * @param {string} file
 * @returns {Value}
 */
export function readJson(file) {
  return JSON.parse(fs.readFileSync(file, "utf8"));
}

/**
 * @param {string} dir
 * @returns {Manifest}
 */
function manifestIn(dir) {
  return readJson(path.join(dir, "package.json"));
}

/**
 * The names of the folders in packages/ that hold a package. A file manager or a change of branch leaves other things there.
 * @returns {string[]}
 */
export function packageFolders() {
  const folder = path.join(root, "packages");
  return fs.readdirSync(folder).filter((name) => fs.existsSync(path.join(folder, name, "package.json")));
}

/**
 * The packages that are published: all of them, or those whose folder names are given.
 * @param {string[]} [names]
 * @returns {Package[]}
 */
export function publishedPackages(names = []) {
  return (names.length > 0 ? names : packageFolders())
    .map((name) => ({ name, dir: path.join(root, "packages", name) }))
    .map((entry) => ({ ...entry, manifest: manifestIn(entry.dir) }))
    .filter(({ manifest }) => !manifest.private);
}
