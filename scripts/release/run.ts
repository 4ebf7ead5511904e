import path from "node:path";
import spawn from "cross-spawn";
import { root } from "../workspace.mjs";

export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

/** Gives the output of a command that must succeed. */
export function run(command: string, args: string[], cwd: string = root): string {
  const { status, stdout, stderr, error } = spawn.sync(command, args, { cwd, encoding: "utf8", maxBuffer: Infinity });
  if (status !== 0) fail(`${error?.message ?? stdout + stderr}\n"${[command, ...args].join(" ")}" failed.`);
  return stdout;
}

export function runScript(script: string, ...args: string[]): string {
  return run(process.execPath, [path.join(root, "scripts", script), ...args]);
}
