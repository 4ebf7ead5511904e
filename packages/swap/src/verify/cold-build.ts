import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { remove } from "../files/disk.ts";
import { environment, exitOf } from "../managers/command.ts";
import { foldersUpFrom, isWithin, relativePath } from "../project/folders.ts";
import { placeIn, restoreCheckpoint, takeCheckpoint } from "./checkpoint.ts";
import { listProjectFiles } from "./project-files.ts";
import { isSource } from "./sources.ts";

export interface BuildSettings {
  root: string;
  /** Where the command runs. */
  folder: string;
  /** A program with its arguments, or a line for the shell. */
  command: string[] | string;
  /** The folders to compare, if the user has named them. */
  out: string[];
}

export interface Build {
  exit: number | string;
  log: string;
  seconds: number;
  /** Where each written file is kept, by its path from the build's folder. */
  output: Map<string, string>;
  /** The project's files that the build did not write. */
  untouched: string[];
  /** The sources that changed while it ran, and are left so. By their paths from the build's folder. */
  saved: string[];
}

/** A task runner would replay the first build's result as the second's. */
const NO_REPLAY = { TURBO_FORCE: "true", NX_SKIP_NX_CACHE: "true", NX_DAEMON: "false", WIREIT_CACHE: "none" };

function environmentIn(folder: string): NodeJS.ProcessEnv {
  const env = environment();
  const name = Object.keys(env).find((key) => key.toUpperCase() === "PATH") ?? "PATH";
  const programs = foldersUpFrom(folder).map((above) => path.join(above, "node_modules/.bin"));
  return { ...env, ...NO_REPLAY, [name]: [...programs, env[name]].join(path.delimiter) };
}

/** The log is a file, because a pipe stays open for as long as a daemon that the build has started. */
async function run(
  { folder, command }: BuildSettings,
  logFile: string,
): Promise<Omit<Build, "output" | "untouched" | "saved">> {
  const log = fs.openSync(logFile, "w");
  const start = performance.now();
  const options = { cwd: folder, env: environmentIn(folder), shell: typeof command === "string" };
  const exit = await exitOf([command].flat(), { ...options, stdio: ["ignore", log, log] }).finally(() =>
    fs.closeSync(log),
  );
  const seconds = (performance.now() - start) / 1000;
  return { exit, seconds, log: stripVTControlCharacters(fs.readFileSync(logFile, "utf8")) };
}

/** Builds without caches and without `earlierOutput`, keeps what was written in `keptIn`, and leaves the project as it was. */
export async function coldBuild(settings: BuildSettings, earlierOutput: string[], keptIn: string): Promise<Build> {
  const { root, folder, out } = settings;
  const roots = [root, ...out.filter((one) => !isWithin(root, one) || one.split(path.sep).includes("node_modules"))];
  remove(keptIn);
  fs.mkdirSync(keptIn, { recursive: true });
  const before = takeCheckpoint(root, roots, earlierOutput);
  const output = new Map<string, string>();
  const untouched: string[] = [];
  const saved: string[] = [];
  try {
    const result = await run(settings, `${keptIn}.log`);
    return { ...result, output, untouched, saved };
  } finally {
    const [knownOutput, known] = [new Set([...out, ...earlierOutput]), new Set(before.folders)];
    // Also after an interrupt, since a file that the user saved during the build may be among these.
    for (const [file, fingerprint] of Object.entries(listProjectFiles(roots).files)) {
      if (before.files[file] === fingerprint) untouched.push(file);
      else if (isSource(file, root, knownOutput, known)) saved.push(relativePath(folder, file));
      else if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) {
        const kept = placeIn(keptIn, folder, file);
        fs.cpSync(file, kept, { dereference: true });
        output.set(relativePath(folder, file), kept);
      }
    }
    restoreCheckpoint(
      root,
      saved.map((name) => path.resolve(folder, name)),
    );
  }
}
