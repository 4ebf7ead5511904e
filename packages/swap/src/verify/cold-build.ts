import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { remove } from "../files/disk.ts";
import { environment, exitOf } from "../managers/command.ts";
import { foldersUpFrom, isWithin, relativePath } from "../project/folders.ts";
import { restoreCheckpoint, takeCheckpoint } from "./checkpoint.ts";
import { listProjectFiles } from "./project-files.ts";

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
async function run({ folder, command }: BuildSettings, logFile: string): Promise<Omit<Build, "output" | "untouched">> {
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
  try {
    const result = await run(settings, `${keptIn}.log`);
    return { ...result, output, untouched };
  } finally {
    // Also after an interrupt, since a file that the user saved during the build is among these.
    for (const [file, fingerprint] of Object.entries(listProjectFiles(roots).files)) {
      if (before[file] === fingerprint) untouched.push(file);
      else if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) {
        const name = relativePath(folder, file);
        const kept = path.join(keptIn, name.replaceAll("../", "_/").replace(":", ""));
        fs.cpSync(file, kept, { dereference: true });
        output.set(name, kept);
      }
    }
    restoreCheckpoint(root);
  }
}
