// Installs the packages outside the checkout in each way that a user can, and builds with them.
//   npm run test:install -- [text that the title of a check must contain]
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { publishedPackages, root } from "../../scripts/workspace.mjs";
import { run, runNode } from "./command.ts";
import { fixtureOf } from "./fixtures.ts";
import { install, testedVersions, type Manager } from "./project.ts";
import { checkTarball } from "./tarball.ts";
import { usePackage, useStyleChain, useTypes } from "./use-package.ts";

const BUNDLERS = ["webpack", "@rspack/core"];
const OLD_NAMES = ["style-loader", "css-loader", "url-loader"];
/** These declare the same files, so a project takes the client types of one. */
const DECLARE_IMAGES = ["file-loader", "image-loader", "svg-inline-loader", "url-loader"];
const names = publishedPackages().map(({ name }) => name);
const peersOf = (name: string): string[] => fixtureOf(name).peers ?? [];

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "loadwright-install-")));
const tarballOf = (name: string): string => path.join(scratch, "tarballs", `${name}.tgz`);

async function installAlone(dir: string, manager: Manager, bundler: string, name: string): Promise<void> {
  const entry = { name, specifier: `@loadwright/${name}` };
  const others = testedVersions([bundler, ...peersOf(name)]);
  await install(dir, manager, { [entry.specifier]: `file:${tarballOf(name)}`, ...others });
  await usePackage(dir, bundler, entry);
  if (fixtureOf(name).peerOptions) {
    // The types must also hold for a user who has chosen another compiler.
    const folders = peersOf(name).map((peer) => fs.realpathSync(path.join(dir, "node_modules", peer)));
    for (const folder of folders) fs.rmSync(folder, { recursive: true });
  }
  await useTypes(dir, [entry]);
}

async function installUnderOldNames(dir: string, manager: Manager): Promise<void> {
  const tarballs = Object.fromEntries(OLD_NAMES.map((name) => [name, `file:${tarballOf(name)}`]));
  await install(dir, manager, { ...tarballs, ...testedVersions(BUNDLERS) });
  for (const bundler of BUNDLERS) await useStyleChain(dir, bundler, "");
}

/** npm clones the repository, so this sees the last commit and not the working tree. */
async function installFromGit(dir: string): Promise<void> {
  const commit = (await run(root, "git", "rev-parse", "HEAD")).trim();
  const loadwright = `git+${pathToFileURL(path.resolve(root)).href}#${commit}`;
  const others = testedVersions([...BUNDLERS, "@types/node", ...names.flatMap(peersOf)]);
  await install(dir, "npm", { loadwright, ...others });
  const packages = names.map((name) => ({ name, specifier: `loadwright/${name}` }));
  for (const bundler of BUNDLERS) {
    await useStyleChain(dir, bundler, "loadwright/");
    for (const entry of packages) await usePackage(dir, bundler, entry);
  }
  for (const kept of DECLARE_IMAGES) {
    const rest = packages.filter(({ name }) => name === kept || !DECLARE_IMAGES.includes(name));
    await useTypes(dir, rest, { withNodeTypes: true });
  }
}

type Check = [title: string, run: (dir: string) => Promise<void>];

const allChecks: Check[] = [
  ["git install with npm", installFromGit],
  ["old names with npm", (dir) => installUnderOldNames(dir, "npm")],
  ["old names with pnpm", (dir) => installUnderOldNames(dir, "pnpm")],
  ...names.flatMap((name): Check[] => [
    [`${name}: files, publint and attw`, () => checkTarball(tarballOf(name))],
    [`${name}: alone with npm and webpack`, (dir) => installAlone(dir, "npm", "webpack", name)],
    [`${name}: alone with pnpm and Rspack`, (dir) => installAlone(dir, "pnpm", "@rspack/core", name)],
  ]),
];
const queue = allChecks.filter(([title]) => title.includes(process.argv[2] ?? ""));
const total = queue.length;
let failures = 0;

async function work(): Promise<void> {
  while (queue.length > 0) {
    const [title, check] = queue.shift()!;
    const dir = fs.mkdtempSync(path.join(scratch, "project-"));
    const start = Date.now();
    try {
      await check(dir);
      console.log(`ok    ${title} (${Math.round((Date.now() - start) / 1000)} s)`);
      fs.rmSync(dir, { recursive: true });
    } catch (error) {
      failures += 1;
      console.log(`FAIL  ${title}, in ${dir}\n${(error as Error).message}\n`);
    }
  }
}

assert.ok(total > 0, `No check has "${process.argv[2]}" in its title.`);
console.log("Packing");
await runNode(root, "scripts/pack.mjs", "--to", path.join(scratch, "tarballs"));
// One more than the cores, because an install spends part of its time waiting.
await Promise.all(Array.from({ length: Math.min(os.availableParallelism() + 1, 6) }, work));
console.log(`install: ${total - failures} passed, ${failures} failed`);
if (failures === 0) fs.rmSync(scratch, { recursive: true });
else process.exitCode = 1;
