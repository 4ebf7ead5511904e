// Builds a fixture for each loader on Windows, in a folder with a space, and compares with the published loader.
//   npm run test:windows -- [fixture names]
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { JSDOM } from "jsdom";
import { build as bundle } from "rolldown";
import { readJson, root } from "../../scripts/workspace.mjs";
import { run, runNode } from "../install/command.ts";
import { testedVersions, writeFiles } from "../install/project.ts";
import type { Outcomes, Snapshot } from "./build-fixtures.ts";
import { FIXTURES, loaderName } from "./fixtures.ts";
import { IS_WINDOWS, runOnWindows } from "./windows-node.ts";

const TOOLS = ["@babel/core", "@babel/preset-env", "handlebars", "less", "postcss", "sass", "typescript"];
/** Wine cannot load the native binaries of these. */
const NOT_UNDER_WINE = ["@rspack/core", "strip-comments"];

const isRunnable = (name: string): boolean => IS_WINDOWS || !NOT_UNDER_WINE.includes(name);
const bundlers = ["webpack", "@rspack/core"].filter(isRunnable);
const names = (process.argv.length > 2 ? process.argv.slice(2) : Object.keys(FIXTURES)).filter(isRunnable);
const dir = path.join(fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "loadwright-windows-"))), "my project");

async function install(): Promise<void> {
  const needed = [...new Set([...names, "css", "html"])];
  const tarballs = path.join(dir, "tarballs");
  await runNode(root, "scripts/pack.mjs", "--to", tarballs, ...needed.map((name) => `${name}-loader`));
  const devDependencies = testedVersions([...bundlers, ...TOOLS]);
  for (const name of needed) {
    devDependencies[loaderName("ours", name)] = `file:tarballs/${name}-loader.tgz`;
    if (FIXTURES[name]!.isOursAlone) continue;
    const published = loaderName("published", name);
    devDependencies[published] = readJson(
      path.join(root, `packages/${name}-loader/node_modules/${published}/package.json`),
    ).version;
  }
  writeFiles(dir, { "package.json": JSON.stringify({ devDependencies }) });
  await run(
    dir,
    "npm",
    "install",
    "--os=win32",
    "--cpu=x64",
    "--ignore-scripts",
    "--prefer-offline",
    "--no-audit",
    "--legacy-peer-deps",
  );
  await bundle({
    input: path.join(import.meta.dirname, "build-fixtures.ts"),
    platform: "node",
    output: { file: path.join(dir, "build.mjs") },
  });
}

/** What a user would notice of a build. */
function observe({ problems, files }: Snapshot): { value: string; files: string[]; sources: string[] } {
  assert.deepEqual(problems, []);
  const { window } = new JSDOM("<!doctype html>", { url: "http://localhost/", runScripts: "outside-only" });
  const value = String(window.eval(`${files["main.js"]}\n;fixture.default`));
  window.close();
  const { sources } = JSON.parse(files["main.js.map"]!) as { sources: string[] };
  const own = sources.filter((source) => !/node_modules|webpack\/|\.css\?/.test(source));
  return { value, files: Object.keys(files).toSorted(), sources: own.toSorted() };
}

function check(outcomes: Outcomes, name: string, bundler: string): void {
  const snapshots = outcomes[`${name} ours ${bundler}`]!;
  const [first, edited] = snapshots.map(observe);
  assert.match(first!.value, /before/);
  assert.ok(edited, "The edit caused no rebuild.");
  assert.notEqual(edited.value, first!.value);
  assert.doesNotMatch(snapshots[0]!.files["main.js"]!, /my(?: |%20)project/, "The bundle has an absolute path.");
  const published = outcomes[`${name} published ${bundler}`];
  if (published) assert.deepEqual([first, edited], published.map(observe));
}

await install();
await runOnWindows(dir, ["build.mjs", bundlers.join(), ...names]);
const { platform, outcomes } = readJson<{ platform: string; outcomes: Outcomes }>(path.join(dir, "outcomes.json"));
assert.equal(platform, "win32");
for (const name of names) {
  for (const bundler of bundlers) {
    try {
      check(outcomes, name, bundler);
      console.log(`ok    ${name}-loader on ${bundler}`);
    } catch (error) {
      console.log(`FAIL  ${name}-loader on ${bundler}, in ${dir}\n${(error as Error).message}\n`);
      process.exitCode = 1;
    }
  }
}
if (!IS_WINDOWS)
  console.log(`Left out under Wine, which cannot load their native binaries: ${NOT_UNDER_WINE.join(", ")}`);
if (!process.exitCode) fs.rmSync(path.dirname(dir), { recursive: true });
