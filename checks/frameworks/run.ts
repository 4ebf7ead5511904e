// Swaps real frameworks and projects of each package manager, outside the checkout.
//   npm run test:frameworks -- [--keep folder] [--jobs n] [text that the name of a suite must contain]...
// With --keep, the next run reuses each framework's install and stock results.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { cleanUp } from "../../packages/loader-test/src/clean-up.ts";
import { allReleases } from "../../scripts/release/releases.ts";
import { runScript } from "../../scripts/release/run.ts";
import { stageReleases } from "../../scripts/release/tarballs.ts";
import { FRAMEWORKS } from "./apps/frameworks.ts";
import { suiteOfFramework } from "./apps/suite.ts";
import type { Suite } from "./check.ts";
import { HOST_SUITES } from "./hosts/suites.ts";
import { Registry } from "./managers/registry.ts";
import { suitesOfManagers } from "./managers/suites.ts";

const options = { keep: { type: "string" }, jobs: { type: "string" } } as const;
const { values, positionals } = parseArgs({ allowPositionals: true, options });
const jobs = Number(values.jobs) || Math.min(os.availableParallelism(), 4);
const scratch = path.resolve(
  values.keep ?? path.join(fs.realpathSync(os.tmpdir()), `loadwright-frameworks-${process.pid}`),
);

const registry = new Registry(path.join(scratch, "verdaccio"));
const suites = [...FRAMEWORKS.map(suiteOfFramework), ...HOST_SUITES, ...suitesOfManagers(registry)];
const queue = suites.filter(({ name }) => positionals.length === 0 || positionals.some((text) => name.includes(text)));
const counts = { passed: 0, failed: 0 };

async function runSuite({ name, prepare }: Suite): Promise<void> {
  const dir = path.join(scratch, name);
  let since = Date.now();
  let isClean = true;
  const report = (title: string, error?: Error): void => {
    counts[error ? "failed" : "passed"] += 1;
    isClean &&= !error;
    const seconds = Math.round((Date.now() - since) / 1000);
    console.log(
      error ? `FAIL  ${name}: ${title}, in ${dir}\n${error.message}\n` : `ok    ${name}: ${title} (${seconds} s)`,
    );
    since = Date.now();
  };

  fs.mkdirSync(dir, { recursive: true });
  const checks = await prepare(dir).catch((error: Error) => report("setting up", error));
  for (const check of checks ?? []) {
    await check.run().then(
      () => report(check.title),
      (error: Error) => report(check.title, error),
    );
  }
  if (isClean && !values.keep) await fs.promises.rm(dir, { recursive: true });
}

async function work(): Promise<void> {
  for (let suite = queue.shift(); suite; suite = queue.shift()) await runSuite(suite);
}

if (queue.length === 0) {
  console.error(`No suite has that in its name. There are: ${suites.map(({ name }) => name).join(", ")}`);
  process.exit(1);
}
// Exiting stops the commands that still run.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

// Once, so that swaps that run side by side find everything built.
console.log("Building");
stageReleases(allReleases());
runScript("build.mjs", "--no-types", "swap");
await Promise.all(Array.from({ length: jobs }, work));
await Promise.all([cleanUp(), registry.stop()]);
if (counts.failed === 0 && !values.keep) fs.rmSync(scratch, { recursive: true });
console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed === 0 ? 0 : 1;
