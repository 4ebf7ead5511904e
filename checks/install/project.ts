import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { JSDOM } from "jsdom";
import { readJson, root } from "../../scripts/workspace.mjs";
import { run, runNode } from "./command.ts";
import type { Build } from "./fixture.ts";

export type Manager = "npm" | "pnpm";

const INSTALLERS: Record<Manager, (dir: string) => Promise<string>> = {
  npm: (dir) => run(dir, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund"),
  pnpm(dir) {
    // Without hoisting, a package sees only what it declares.
    writeFiles(dir, { "pnpm-workspace.yaml": "hoist: false\nstrictDepBuilds: false\n" });
    return runNode(dir, "scripts/pnpm.mjs", "install", "--prefer-offline", "--no-frozen-lockfile");
  },
};

export function writeFiles(dir: string, files: Record<string, string | Uint8Array>): void {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), content);
  }
}

/** Dependencies on the versions that the workspace is tested with. */
export function testedVersions(names: readonly string[]): Record<string, string> {
  const versionOf = (name: string): string =>
    readJson(path.join(root, "checks/node_modules", name, "package.json")).version;
  return Object.fromEntries(names.map((name) => [name, versionOf(name)]));
}

export async function install(dir: string, manager: Manager, devDependencies: Record<string, string>): Promise<void> {
  writeFiles(dir, { "package.json": JSON.stringify({ name: "fixture", private: true, devDependencies }) });
  await INSTALLERS[manager](dir);
  const lockfile = fs.readFileSync(path.join(dir, manager === "npm" ? "package-lock.json" : "pnpm-lock.yaml"), "utf8");
  const installed = new Set(lockfile.match(/(?<=@loadwright\/)[\w-]+/g));
  const asked = Object.values(devDependencies).map((spec) => path.basename(spec, ".tgz"));
  const siblings = [...installed].filter((name) => !asked.includes(name));
  assert.deepEqual(siblings, [], "Sibling packages were installed");
}

/** Builds a fixture, runs it in a DOM and compares its default export. Gives the names of the modules. */
export async function buildFixture(
  dir: string,
  bundler: string,
  { files, config, expected, emitted = {} }: Build,
): Promise<string[]> {
  for (const folder of ["src", "dist"]) fs.rmSync(path.join(dir, folder), { recursive: true, force: true });
  writeFiles(path.join(dir, "src"), files);
  writeFiles(dir, { "webpack.config.js": `module.exports = ${config};\n` });
  fs.copyFileSync(new URL("build-fixture.cjs", import.meta.url), path.join(dir, "build.cjs"));
  const report = await runNode(dir, path.join(dir, "build.cjs"), bundler);
  const { problems, modules } = JSON.parse(report) as { problems: string[]; modules: string[] };
  assert.deepEqual(problems, []);

  const read = (name: string): string => fs.readFileSync(path.join(dir, "dist", name), "utf8");
  const { window } = new JSDOM("<!doctype html>", { url: "http://localhost/", runScripts: "outside-only" });
  assert.match(window.eval(`${read("main.js")}\n;fixture.default`) as string, expected);
  window.close();
  for (const [name, content] of Object.entries(emitted)) assert.equal(read(name), content);
  return modules;
}

/** Type-checks code as the strictest user would: with no skipLibCheck, and no global types but those given. */
export async function typeCheck(dir: string, sources: readonly string[], types: string[] = []): Promise<void> {
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: false, module: "nodenext", types };
  const files = Object.fromEntries(sources.map((source, index) => [`types/${index}.mts`, source]));
  writeFiles(dir, { ...files, "tsconfig.json": JSON.stringify({ compilerOptions, files: Object.keys(files) }) });
  await runNode(dir, "node_modules/typescript/bin/tsc", "-p", dir);
}
