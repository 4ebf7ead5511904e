// Chooses the Sass package for a file. In fast mode, sass-embedded of the same version runs in place of `sass`.
import fs from "node:fs";
import path from "node:path";
import {
  findModule,
  findPeer,
  foldersUpFrom,
  isFastMode,
  isObject,
  loadModule,
  logFallback,
  messageOf,
  oncePerBuild,
  reportEngine,
  statIfPresent,
  type LoaderContext,
} from "@loadwright/loader-kit";
import { optionsSchema, type LoaderOptions } from "../options.ts";
import { reasonToKeepSass, type UsersSettings } from "../settings/settings.ts";
import { loadSass, namesOfSass, runsInProcess, sassIn, type Sass } from "./implementation.ts";

const EMBEDDED = "sass-embedded";

interface Manifest {
  name?: string;
  version?: string;
}

/** The package.json of the package that a script belongs to. */
function manifestOf(script: string): Manifest {
  for (const folder of foldersUpFrom(path.dirname(script))) {
    const file = path.join(folder, "package.json");
    if (statIfPresent(file)) return JSON.parse(fs.readFileSync(file, "utf8").replace(/^\ufeff/, "")) as Manifest;
  }
  return {};
}

/** The configured `sass` package. `file` is unknown where the config holds its exports. */
interface SassPackage {
  version: string;
  file?: string;
}

/** Reads only package.json, because loading `sass` takes as long as compiling many files. */
const sassPackageNamed = oncePerBuild((loader, name): SassPackage | undefined => {
  const file = namesOfSass(name).reduce<string | undefined>((found, one) => found ?? findPeer(loader, one), undefined);
  const { name: actual, version } = file ? manifestOf(file) : {};
  return actual === "sass" && version ? { version, file } : undefined;
});

const COMPILE_FUNCTIONS = ["compileString", "compileStringAsync", "initAsyncCompiler", "render"] as const;

/** `sass` names its functions "sass.render" and so on. A config that wraps one of them needs its wrapper to run. */
function sassPackageIn(exports: Sass): SassPackage | undefined {
  const isUnwrapped = COMPILE_FUNCTIONS.every((name) => [undefined, `sass.${name}`].includes(exports[name]?.name));
  const version = exports.info?.split("\t")[1];
  return runsInProcess(exports) && isUnwrapped && version ? { version } : undefined;
}

/** sass-embedded of one version, or the end of a sentence that says why it cannot be used. */
const loadEmbedded = oncePerBuild(async (loader, key): Promise<Sass | string> => {
  const { version, file: sassFile } = JSON.parse(key) as SassPackage;
  const folders = [loader.rootContext, ...(sassFile ? [path.dirname(sassFile)] : [])];
  const files = [findPeer(loader, EMBEDDED), ...folders.map((folder) => findModule(EMBEDDED, [folder]))];
  const installed = files.filter((file) => file !== undefined).map((file) => ({ file, ...manifestOf(file) }));
  const match = installed.find((one) => one.version === version);
  if (!match) return installed[0] ? `is version ${installed[0].version}, while "sass" is ${version}` : "was not found";
  try {
    return sassIn(await loadModule(match.file));
  } catch (error) {
    return `could not be loaded (${messageOf(error).split("\n", 1)[0]})`;
  }
});

/** sass-embedded, or the reason why this file stays with the configured package. The reason is empty if that is not `sass`. */
async function fastEngine(loader: LoaderContext, options: LoaderOptions, users: UsersSettings): Promise<Sass | string> {
  const { implementation } = options;
  const configured = isObject(implementation)
    ? sassPackageIn(sassIn(implementation))
    : sassPackageNamed(loader, typeof implementation === "string" ? implementation : "");
  if (!configured) return "";
  const reason = reasonToKeepSass(users, configured.version);
  if (reason) return reason;

  const embedded = await loadEmbedded(loader, JSON.stringify(configured));
  if (typeof embedded !== "string") return embedded;
  const install = `Install it with: npm install --save-dev --save-exact ${EMBEDDED}@${configured.version}`;
  logFallback(
    loader,
    `Fast mode is off for ${optionsSchema.packageName}, because "${EMBEDDED}" ${embedded}. ${install}`,
  );
  return `"${EMBEDDED}" ${embedded}`;
}

export interface Engine {
  sass: Sass;
  /** Loads the configured `sass` package, if sass-embedded runs in its place. */
  replaced?: () => Promise<Sass>;
}

export async function chooseEngine(
  loader: LoaderContext,
  options: LoaderOptions,
  users: UsersSettings,
): Promise<Engine> {
  const configured = (): Promise<Sass> => loadSass(loader, options.implementation);
  const fast = isFastMode(loader) ? await fastEngine(loader, options, users) : undefined;
  const sass = typeof fast === "object" ? fast : await configured();
  if (!runsInProcess(sass)) reportEngine(loader, sass.info?.split("\t", 1)[0] ?? "another Sass");
  else reportEngine(loader, "sass", typeof fast === "string" ? fast || 'a wrapper in "implementation"' : "");
  return sass === fast ? { sass, replaced: configured } : { sass };
}
