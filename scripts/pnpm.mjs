// Runs the pinned pnpm on a machine that has only Node. The pin is here because with a
// `packageManager` field pnpm verifies its own download, which fails behind mirrors without signatures.
import { spawnSync } from "node:child_process";

const PNPM = "pnpm@12.29.0";

const { status } = spawnSync("npx", ["--yes", "--prefer-offline", PNPM, ...process.argv.slice(2)], {
  stdio: "inherit",
  // Tells prepare.mjs that this is the workspace, not a git install.
  env: { ...process.env, LOADWRIGHT_WORKSPACE: "1" },
  shell: process.platform === "win32",
});
process.exit(status ?? 1);
