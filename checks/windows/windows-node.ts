// Runs a script in Node for Windows: this Node on Windows, and conda-forge's under Wine anywhere else.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { run } from "../install/command.ts";

export const IS_WINDOWS: boolean = process.platform === "win32";

const TIME_LIMIT = 15 * 60_000;
const HOME = path.join(os.tmpdir(), "loadwright-wine");
const WINE_VARIABLES = {
  WINEPREFIX: path.join(HOME, "prefix"),
  WINEDEBUG: "-all",
  WINEDLLOVERRIDES: "mscoree,mshtml=",
};

/** The output goes to a file, because Node under Wine cannot write to a pipe. */
function runToFile(cwd: string, [program = "", ...args]: string[]): void {
  const logFile = path.join(cwd, "output.log");
  const log = fs.openSync(logFile, "w");
  const env = { ...process.env, ...(!IS_WINDOWS && WINE_VARIABLES) };
  const { status, error } = spawnSync(program, args, { cwd, env, stdio: ["ignore", log, log], timeout: TIME_LIMIT });
  fs.closeSync(log);
  if (status !== 0)
    throw new Error(
      `"${[program, ...args].join(" ")}" failed. ${error?.message ?? ""}\n${fs.readFileSync(logFile, "utf8")}`,
    );
}

async function setUpWine(): Promise<string> {
  const node = path.join(HOME, "node/node.exe");
  fs.mkdirSync(HOME, { recursive: true });
  if (!fs.existsSync(node)) {
    await run(
      HOME,
      "micromamba",
      "create",
      "-y",
      "-q",
      "-p",
      path.dirname(node),
      "--platform",
      "win-64",
      "-c",
      "conda-forge",
      "nodejs=20",
    );
  }
  runToFile(HOME, ["winecfg", "-v", "win10"]);
  return node;
}

export async function runOnWindows(cwd: string, args: string[]): Promise<void> {
  runToFile(cwd, IS_WINDOWS ? [process.execPath, ...args] : ["wine", await setUpWine(), ...args]);
}
