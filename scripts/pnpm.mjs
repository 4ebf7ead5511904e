// Runs the pinned pnpm on a machine that has only Node. The pin is here because with a
// `packageManager` field pnpm verifies its own download, which fails behind mirrors without signatures.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const PNPM = "pnpm@12.29.0";

/**
 * On Windows npx is a batch file, which needs a shell, and a shell would split a path that has a space. cross-spawn is
 * not installed yet, so Node runs the script that the batch file would.
 * @returns {string[]}
 */
function npxCommand() {
  if (process.platform !== "win32") return ["npx"];
  const folders = [path.dirname(process.execPath), ...(process.env.PATH ?? "").split(path.delimiter)];
  const script = [
    path.join(process.env.npm_execpath ?? "", "../npx-cli.js"),
    ...folders.map((folder) => path.join(folder, "node_modules/npm/bin/npx-cli.js")),
  ].find((file) => fs.existsSync(file));
  if (script) return [process.execPath, script];
  console.error("npm was not found beside Node or on the PATH. Install Node with npm.");
  return process.exit(1);
}

const [program = "", ...args] = npxCommand();
const { status } = spawnSync(program, [...args, "--yes", "--prefer-offline", PNPM, ...process.argv.slice(2)], {
  stdio: "inherit",
  // Tells prepare.mjs that this is the workspace, not a git install.
  env: { ...process.env, LOADWRIGHT_WORKSPACE: "1" },
});
process.exit(status ?? 1);
