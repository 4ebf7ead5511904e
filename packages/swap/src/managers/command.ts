import type { SpawnOptions } from "node:child_process";
import { once } from "node:events";
import spawn from "cross-spawn";
import semver from "semver";
import { SwapError } from "../swap-error.ts";

/** What `npm run` and `npx` say about their own run, which would mislead or silence the install. */
const OF_OUTER_RUN = /^npm_(package_.*|lifecycle_.*|config_(local_prefix|loglevel|package|call|workspaces?))$/i;

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

export function environment(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !OF_OUTER_RUN.test(name));
  // Corepack would ask before it downloads, and add a field to package.json.
  return { ...Object.fromEntries(inherited), COREPACK_ENABLE_DOWNLOAD_PROMPT: "0", COREPACK_ENABLE_AUTO_PIN: "0" };
}

export function versionOnPath(program: string, cwd: string): string | undefined {
  const { status, stdout } = spawn.sync(program, ["--version"], { cwd, env: environment(), encoding: "utf8" });
  return (status === 0 && semver.valid(stdout.trim())) || undefined;
}

/** Only if the registry says so. Where it cannot be asked, the install finds out. */
export function registryLacks(name: string, version: string, cwd: string): boolean {
  const args = ["view", name, "versions", "--json", "--fetch-retries=0"];
  const { status, stdout } = spawn.sync("npm", args, { cwd, env: environment(), encoding: "utf8" });
  return status === 0 && !stdout.includes(JSON.stringify(version));
}

/** For a package manager that made the project's install but is not on the PATH. */
export function throughNpx(spec: string, program: string): string[] {
  return ["npx", "--yes", "--package", spec, "--", program];
}

/** Gives the exit code, or the signal that ended it. An interrupt fails the command and spares us, so that we can clean up. */
export async function exitOf(command: string[], options: SpawnOptions): Promise<number | string> {
  const shown = command.join(" ");
  console.error(`> ${shown}`);
  const child = spawn(command[0]!, command.slice(1), options);
  let isInterrupted = false;
  const stop = (signal: NodeJS.Signals): void => {
    isInterrupted = true;
    child.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    await once(child, "exit").catch((error: Error) => {
      throw new SwapError(`"${shown}" could not be started: ${error.message}`);
    });
    if (isInterrupted) throw new SwapError(`"${shown}" was interrupted.`);
    return child.exitCode ?? child.signalCode!;
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}

/** Shows the output on standard error. */
export async function runInstall(command: string[], cwd: string): Promise<void> {
  if ((await exitOf(command, { cwd, env: environment(), stdio: ["ignore", 2, 2] })) === 0) return;
  throw new SwapError(
    `"${command.join(" ")}" failed, as it says above. If it needs flags, add them to the swap's after a "--".`,
  );
}
