// Builds and tests the packages that differ from a commit, with uncommitted and new files.
//   npm run test:changed -- [commit, by default main]
import { spawnSync } from "node:child_process";
import { root } from "../workspace.mjs";
import { affectedBy } from "./affected.ts";

const [base = "main"] = process.argv.slice(2);

function filesOf(...args: string[]): string[] {
  const { status, stdout, stderr } = spawnSync("git", args, { cwd: root, encoding: "utf8" });
  if (status === 0) return stdout.split("\0").filter(Boolean);
  console.error(
    `git cannot compare with "${base}". Name a branch or a commit: npm run test:changed -- HEAD\n${stderr}`,
  );
  process.exit(1);
}

function runNode(...args: string[]): void {
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

const affected = affectedBy([
  ...filesOf("diff", "-z", "--name-only", "--no-renames", "--merge-base", base),
  ...filesOf("ls-files", "-z", "--others", "--exclude-standard"),
]);
if (affected !== "everything" && affected.tests.length === 0) console.log(`No test covers a change since ${base}.`);
else {
  const { packages, tests } = affected === "everything" ? { packages: [], tests: [] } : affected;
  console.log(`Testing ${tests.join(", ") || "everything"}`);
  // A test also uses other packages than its own, so all are built. Only the changed ones are type-checked.
  runNode("scripts/build.mjs", ...(affected === "everything" ? [] : ["--no-check"]));
  if (packages.length > 0) runNode("scripts/build.mjs", ...packages);
  runNode("node_modules/vitest/vitest.mjs", "run", "--passWithNoTests", ...tests);
}
