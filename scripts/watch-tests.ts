// Runs one package's tests after each edit. vitest alone would not do, as it cannot see from a test to the built loader.
//   npm run test:watch -- css-loader
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { publishedPackages, root } from "./workspace.mjs";

const QUIET_MS = 200;

const names = publishedPackages().map(({ name }) => name);
const [name = "", ...vitestArgs] = process.argv.slice(2);
if (!names.includes(name)) {
  console.error(`Name a package: ${names.join(", ")}`);
  process.exit(1);
}

function runNode(...args: string[]): boolean {
  return spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" }).status === 0;
}

function buildAndTest(): void {
  if (runNode("scripts/build.mjs", "--no-types", name)) {
    runNode("node_modules/vitest/vitest.mjs", "run", `packages/${name}/`, ...vitestArgs);
  }
  console.log("Waiting for an edit. Ctrl+C stops.");
}

let timer: NodeJS.Timeout | undefined;
for (const folder of [`${name}/src`, `${name}/test`, "loader-kit/src"]) {
  fs.watch(path.join(root, "packages", folder), { recursive: true }, () => {
    clearTimeout(timer);
    timer = setTimeout(buildAndTest, QUIET_MS);
  });
}
buildAndTest();
