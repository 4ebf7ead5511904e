import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Diagnostic, displayPath, foldersUpFrom, lookFor, oncePerBuild, moduleFolder } from "@loadwright/loader-kit";
import {
  lookIn,
  statIfPresent,
  watchLookup,
  watchUpwardSearch,
  type LoaderContext,
  type Lookup,
} from "@loadwright/loader-kit";
import { behaviour } from "./majors.ts";

const SCRIPTS = [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts"];
const COMMONJS = [".js", ".cjs"];
const DATA = ["", ".json", ".yaml", ".yml"];

const named = (stem: string, endings: string[]): string[] => endings.map((ending) => stem + ending);

const PLACES = {
  "config-first": [
    "package.json",
    ...named("postcss.config", SCRIPTS),
    ...named(".postcssrc", ["", ".json", ...SCRIPTS, ".yaml", ".yml"]),
    ...named(".config/postcssrc", [...DATA, ...SCRIPTS]),
  ],
  "rc-first": [
    "package.json",
    ...named(".postcssrc", [...DATA, ...COMMONJS]),
    ...named(".config/postcssrc", [...DATA, ...COMMONJS]),
    ...named("postcss.config", COMMONJS),
  ],
}[behaviour.configSearch];
/** A missing `.config` stands for all that could be in it. */
const TOP_PLACES = [...new Set(PLACES.map((name) => name.split("/")[0]!))];

function lookInFolder(folder: string): Lookup {
  const hasConfigFolder = statIfPresent(path.join(folder, ".config"))?.isDirectory();
  return lookIn(folder, hasConfigFolder ? PLACES : TOP_PLACES);
}

const readManifest = (_: string, text: string): unknown => {
  try {
    return JSON.parse(text.replace(/^\ufeff/, "")) ?? {};
  } catch {
    // Choosing the file has it read again, with an error at the right place.
    return { postcss: true };
  }
};

/** Such a YAML file is empty, and the search goes on. */
function holdsOnlyComments(file: string): boolean {
  if (!/(?:rc|config|\.ya?ml)$/.test(file) || !statIfPresent(file)?.isFile()) return false;
  const lines = fs.readFileSync(file, "utf8").split(/[\r\n]/);
  return lines.every((line) => line.trim() === "" || line.trim().startsWith("#"));
}

/** The search only chooses a file. Reading it is left for later, when it is already being watched. */
async function chooseAmong(folder: string, files: string[]): Promise<string | undefined> {
  const searchPlaces = files
    .filter((file) => path.basename(file) !== ".config" && !holdsOnlyComments(file))
    .map((file) => path.relative(folder, file));
  if (searchPlaces.length === 0) return undefined;
  const { lilconfig } = await import("lilconfig");
  const loaders = Object.fromEntries(["noExt", ".yaml", ".yml", ...SCRIPTS].map((ending) => [ending, () => true]));
  const options = { searchPlaces, stopDir: folder, loaders: { ...loaders, ".json": readManifest } };
  return (await lilconfig("postcss", options).search(folder))?.filepath;
}

const searchFolder = oncePerBuild(async (_, folder) => {
  const lookup = lookInFolder(folder);
  return { lookup, file: await chooseAmong(folder, lookup.files) };
});

function userConfigFolder(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  const home = os.homedir();
  if (process.platform === "darwin") return path.join(home, "Library/Preferences/postcss");
  if (process.platform === "win32") return path.join(APPDATA || path.join(home, "AppData/Roaming"), "postcss/Config");
  return path.join(XDG_CONFIG_HOME || path.join(home, ".config"), "postcss");
}

const searchUserFolder = oncePerBuild(async () => {
  const folder = userConfigFolder();
  const names = named(path.join(folder, "config"), [...DATA, ...SCRIPTS]);
  const lookup = statIfPresent(folder) ? lookFor(names) : { files: [], missing: [folder] };
  return { lookup, file: await chooseAmong(folder, lookup.files) };
});

async function searchUpwards(loader: LoaderContext, start: string): Promise<string | undefined> {
  const home = os.homedir();
  for (const folder of foldersUpFrom(start)) {
    const { lookup, file } = await searchFolder(loader, folder);
    watchUpwardSearch(loader, lookup);
    if (file) return file;
    if (folder === home) break;
  }
  if (!behaviour.usersOwnConfig) return undefined;
  const { lookup, file } = await searchUserFolder(loader, "");
  watchUpwardSearch(loader, lookup);
  return file;
}

const statOnce = oncePerBuild((_, file) => statIfPresent(file));

/** The config file for the loader's input. `setting` is the `config` option. */
export async function findConfig(loader: LoaderContext, setting: boolean | string | null): Promise<string | undefined> {
  if (!setting) return undefined;
  if (setting === true) return searchUpwards(loader, moduleFolder(loader));

  const candidates = [path.resolve(setting), path.resolve(loader.rootContext, setting)];
  const place = candidates.find((candidate) => statOnce(loader, candidate));
  if (place) return statOnce(loader, place)?.isFile() ? place : searchUpwards(loader, place);
  watchLookup(loader, { files: [], missing: candidates });
  throw new Diagnostic(
    `No PostCSS config was found at ${displayPath(loader, candidates[1]!)}. Check "postcssOptions.config".`,
  );
}
