import { once } from "node:events";
import path from "node:path";
import spawn from "cross-spawn";
import { root } from "../../scripts/workspace.mjs";

const TIME_LIMIT = 6 * 60_000;

// What `npm run` adds would let a project outside the checkout find things inside it, or silence npm's errors.
const LEAKED =
  /^(NODE_PATH|INIT_CWD|LOADWRIGHT_\w+|TSX_\w+|npm_(package|lifecycle)_\w+|npm_config_(local_prefix|loglevel))$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEAKED.test(name)));
const PATH = Object.keys(env).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
env[PATH] = (env[PATH] ?? "")
  .split(path.delimiter)
  .filter((folder) => !folder.startsWith(path.join(root, "node_modules")))
  .join(path.delimiter);

/** Gives a command's output, or fails with it. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const child = spawn(command, args, { cwd, env, timeout: TIME_LIMIT });
  let [stdout, stderr] = ["", ""];
  child.stdout!.setEncoding("utf8").on("data", (text) => (stdout += text));
  child.stderr!.setEncoding("utf8").on("data", (text) => (stderr += text));
  await once(child, "close");
  if (child.exitCode !== 0) throw new Error(`"${[command, ...args].join(" ")}" failed:\n${stderr}${stdout}`);
  return stdout;
}

export function runNode(cwd: string, script: string, ...args: string[]): Promise<string> {
  return run(cwd, process.execPath, path.resolve(root, script), ...args);
}
