import { execFile } from "node:child_process";
import path from "node:path";
import { root } from "../../scripts/workspace.mjs";

const TIME_LIMIT = 6 * 60_000;

// What `npm run` adds would let a project outside the checkout find things inside it, or silence npm's errors.
const LEAKED =
  /^(NODE_PATH|INIT_CWD|LOADWRIGHT_\w+|TSX_\w+|npm_(package|lifecycle)_\w+|npm_config_(local_prefix|loglevel))$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEAKED.test(name)));
env.PATH = (env.PATH ?? "")
  .split(path.delimiter)
  .filter((folder) => !folder.startsWith(path.join(root, "node_modules")))
  .join(path.delimiter);

/** Gives a command's output, or fails with it. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, timeout: TIME_LIMIT, maxBuffer: Infinity }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}${stdout}`));
      else resolve(stdout);
    });
  });
}

export function runNode(cwd: string, script: string, ...args: string[]): Promise<string> {
  return run(cwd, process.execPath, path.resolve(root, script), ...args);
}
