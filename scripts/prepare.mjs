// Builds the packages for `npm install git+…`, where npm has installed the root's dependencies and nothing else.
// pnpm also calls this on every install in the workspace, which has its own build step.
import { spawnSync } from "node:child_process";
import { root } from "./workspace.mjs";

if (!process.env.LOADWRIGHT_WORKSPACE) {
  const { status } = spawnSync(process.execPath, ["scripts/build.mjs", "--no-check"], { cwd: root, stdio: "inherit" });
  process.exitCode = status ?? 1;
}
