import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { root } from "../../scripts/workspace.mjs";

export type Variables = Record<string, string>;

export interface Started {
  /** Both streams so far. */
  output: () => string;
  exited: Promise<number | null>;
  stop: () => Promise<void>;
}

const TIME_LIMIT = 15 * 60_000;

/** No tool may report home or look for updates. */
const QUIET: Variables = {
  CI: "true",
  DO_NOT_TRACK: "1",
  NO_UPDATE_NOTIFIER: "1",
  STORYBOOK_DISABLE_TELEMETRY: "1",
  GATSBY_TELEMETRY_DISABLED: "1",
  // Gatsby downloads this list on every build, unless it is given.
  GATSBY_ADAPTERS_MANIFEST: "module.exports = [];",
  npm_config_update_notifier: "false",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
};

/** What `npm run` adds would let a project outside the checkout find things inside it, or silence npm's errors. */
const LEAKED = /^(NODE_PATH|INIT_CWD|npm_(package|lifecycle)_\w+|npm_config_(local_prefix|loglevel))$/i;

export const OUTSIDE_PATH = (process.env.PATH ?? "")
  .split(path.delimiter)
  .filter((folder) => !folder.startsWith(root))
  .join(path.delimiter);

const running = new Set<ChildProcess>();

/** Each command leads a process group, so that a dev server goes with the npm that started it. */
function kill(child: ChildProcess): void {
  if (running.delete(child) && child.pid) process.kill(-child.pid, "SIGKILL");
}

process.on("exit", () => running.forEach(kill));

export function start(cwd: string, [program, ...args]: string[], variables: Variables = {}): Started {
  const inherited = Object.entries(process.env).filter(([name]) => !LEAKED.test(name));
  const env = { ...Object.fromEntries(inherited), PATH: OUTSIDE_PATH, ...QUIET, ...variables };
  // Standard input stays open, because dev servers stop when it ends.
  const child = spawn(program!, args, { cwd, env, detached: true });
  running.add(child.on("exit", () => running.delete(child)));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  const timer = setTimeout(() => kill(child), TIME_LIMIT);
  const exited = once(child, "close")
    .then(() => child.exitCode)
    .finally(() => clearTimeout(timer));
  return {
    output: () => stripVTControlCharacters(output),
    exited,
    async stop() {
      kill(child);
      await exited;
    },
  };
}

/** Gives a command's output, or fails with it. */
export async function run(cwd: string, command: string[], variables?: Variables): Promise<string> {
  const { output, exited } = start(cwd, command, variables);
  if ((await exited) !== 0) throw new Error(`"${command.join(" ")}" failed:\n${output()}`);
  return output();
}

/** The command that runs one of the checkout's TypeScript files. */
export function scriptCommand(file: string, ...args: string[]): string[] {
  return [process.execPath, "--import", import.meta.resolve("tsx"), path.join(root, file), ...args];
}
