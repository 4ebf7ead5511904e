import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { displayPath, foldersUpFrom, loggerOf, messageOf, oncePerBuild, statIfPresent } from "@loadwright/loader-kit";
import { Diagnostic, reportFinding, swcHelpersFolder, type LoaderContext } from "@loadwright/loader-kit";
import type { Babel, BabelOptions, BabelResult, PartialConfig } from "./babel-types.ts";
import { readEntry, writeEntry } from "./cache-store.ts";
import { moduleFormat } from "./commonjs.ts";
import { isProduction } from "./development-jsx.ts";
import { describeValue, digest, digestOfCode, digestOfFile } from "./fingerprint.ts";
import { optionsSchema, type Options } from "./options.ts";
import { fileOfItem } from "./plugin-files.ts";

/** Raise it when entries change their shape or meaning. */
const FORMAT = 3;

export interface Job {
  source: string;
  /** The loader's options, before and after a `customOptions` hook. */
  written: Options;
  settings: Options;
  config: PartialConfig;
  /** What Babel is finally given. */
  options: BabelOptions;
  /** Undefined for Babel's engine. */
  swcVersion: string | undefined;
}

interface Entry {
  key: string;
  /** The digests of the other files that went into the result. */
  dependencies: [file: string, digest: string][];
  result: BabelResult;
}

function canWriteIn(folder: string): boolean {
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

const defaultFolder = oncePerBuild((_, rootContext) => {
  const { CACHE_DIR = "" } = process.env;
  const project = [...foldersUpFrom(rootContext)].find((folder) => statIfPresent(path.join(folder, "package.json")));
  const isSet = !["", "0", "1", "true", "false"].includes(CACHE_DIR);
  const parent = isSet ? CACHE_DIR : project && path.join(project, "node_modules", ".cache");
  const folder = parent && path.resolve(parent, "babel-loader");
  return folder && canWriteIn(folder) ? folder : path.join(os.tmpdir(), "babel-loader");
});

/** One name for each file and way of building it. Nothing that an edit changes is in it, so a new entry replaces the old. */
function entryFile(loader: LoaderContext, { written, settings, config }: Job): string {
  const { cacheDirectory, cacheCompression = true } = settings;
  const { cacheIdentifier: _identifier, ...rest } = written;
  // Not what a `config` hook made of them: Create React App's puts a random token in the caller.
  const { envName, caller, sourceMaps } = config.options;
  const folder = typeof cacheDirectory === "string" ? cacheDirectory : defaultFolder(loader, loader.rootContext);
  const name = digest(describeValue([loader.resource, rest, envName, caller, sourceMaps]));
  return path.resolve(folder, `${name}.json${cacheCompression ? ".gz" : ""}`);
}

async function keyOf(loader: LoaderContext, babel: Babel, job: Job): Promise<string> {
  const { source, settings, config, options, swcVersion } = job;
  const plugins = [...(options.plugins ?? []), ...(options.presets ?? [])].flatMap((item) => fileOfItem(item) ?? []);
  const code = await Promise.all([...plugins, ...(config.files ?? [])].map((file) => digestOfCode(loader, file)));
  const build = [moduleFormat(loader), isProduction(loader), swcVersion && [swcVersion, swcHelpersFolder()]];
  return digest(describeValue([FORMAT, babel.version, settings.cacheIdentifier, code, options, build, source]));
}

export interface CacheSlot {
  /** Undefined for a miss. */
  result: BabelResult | undefined;
  save(result: BabelResult): Promise<void>;
}

/** A file's place in the cache. */
export async function openCacheSlot(loader: LoaderContext, babel: Babel, job: Job): Promise<CacheSlot> {
  const file = entryFile(loader, job);
  const key = await keyOf(loader, babel, job);
  const entry = readEntry(file) as Entry | undefined;
  const isHit = entry?.key === key && entry.dependencies.every(([one, seen]) => digestOfFile(loader, one) === seen);
  loggerOf(loader, "babel-loader").debug(`cache ${isHit ? "hit" : "miss"} for ${loader.resource} in ${file}`);

  async function save(result: BabelResult): Promise<void> {
    const dependencies = [...(result.externalDependencies ?? [])].map((one) => [one, digestOfFile(loader, one)]);
    await writeEntry(file, { key, dependencies, result }).catch((error: unknown) => {
      const cause = (error as NodeJS.ErrnoException).code ?? messageOf(error);
      const folder = displayPath(loader, path.dirname(file));
      const message = `the cache in ${folder} could not be written (${cause}). Check "cacheDirectory".`;
      reportFinding(loader, "warning-once", new Diagnostic(`${optionsSchema.packageName}: ${message}`));
    });
  }
  return { result: isHit ? entry.result : undefined, save };
}
