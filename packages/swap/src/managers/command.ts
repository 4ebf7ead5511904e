import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import semver from "semver";
import { SwapError } from "../swap-error.ts";

/** What `npm run` and `npx` say about their own run, which would mislead or silence the install. */
const OF_OUTER_RUN = /^npm_(package_.*|lifecycle_.*|config_(local_prefix|loglevel|package|call|workspaces?))$/i;

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

function settingsIn(cwd: string): { cwd: string; env: NodeJS.ProcessEnv; shell: boolean } {
  const inherited = Object.entries(process.env).filter(([name]) => !OF_OUTER_RUN.test(name));
  // Corepack would ask before it downloads, and add a field to package.json.
  const env = { ...Object.fromEntries(inherited), COREPACK_ENABLE_DOWNLOAD_PROMPT: "0", COREPACK_ENABLE_AUTO_PIN: "0" };
  return { cwd, env, shell: process.platform === "win32" };
}

export function versionOnPath(program: string, cwd: string): string | undefined {
  const { status, stdout } = spawnSync(program, ["--version"], { ...settingsIn(cwd), encoding: "utf8" });
  return (status === 0 && semver.valid(stdout.trim())) || undefined;
}

/** For a package manager that made the project's install but is not on the PATH. */
export function throughNpx(spec: string, program: string): string[] {
  return ["npx", "--yes", "--package", spec, "--", program];
}

/** Shows the output on standard error. An interrupt fails the command and spares us, so that we can clean up. */
export async function runCommand(command: string[], cwd: string): Promise<void> {
  const shown = command.join(" ");
  console.error(`> ${shown}`);
  const child = spawn(command[0]!, command.slice(1), { ...settingsIn(cwd), stdio: ["ignore", 2, 2] });
  const stop = (signal: NodeJS.Signals): boolean => child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    const [code] = await once(child, "exit").catch((error: Error) => {
      throw new SwapError(`"${shown}" could not be started: ${error.message}`);
    });
    if (child.killed) throw new SwapError(`"${shown}" was interrupted.`);
    if (code !== 0) {
      throw new SwapError(
        `"${shown}" failed, as it says above. If it needs flags, add them to the swap's after a "--".`,
      );
    }
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}
