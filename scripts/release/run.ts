import { spawnSync } from "node:child_process";
import path from "node:path";
import { root } from "../workspace.mjs";

export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

/** Gives the output of a command that must succeed. */
export function run(command: string, args: string[], cwd: string = root): string {
  const shell = process.platform === "win32" && command === "npm";
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    shell,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0) fail(`${error?.message ?? stdout + stderr}\n"${[command, ...args].join(" ")}" failed.`);
  return stdout;
}

export function runScript(script: string, ...args: string[]): string {
  return run(process.execPath, [path.join(root, "scripts", script), ...args]);
}
