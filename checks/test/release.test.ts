import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { dependencyProblems } from "../../scripts/build/dependencies.ts";
import { versionAsMajor } from "../../scripts/majors.ts";
import { KIT, publishedPackages, readJson, root } from "../../scripts/workspace.mjs";

const names = publishedPackages().map(({ name }) => name);
const CHANGESET = "node_modules/@changesets/cli/bin.js";
const SPREAD = ["--import", "tsx", "scripts/release/spread-changesets.ts"];

/** The manifests and scripts of the workspace, without its pending changesets. */
function copyWorkspace() {
  const manifests = [...names, "loader-kit"].map((name) => `packages/${name}/package.json`);
  const project = bundlers(import.meta.url)[0]!.createProject();
  for (const file of [...manifests, "package.json", "pnpm-workspace.yaml", ".changeset/config.json", "scripts"]) {
    fs.cpSync(path.join(root, file), project.path(file), { recursive: true });
  }
  fs.symlinkSync(path.join(root, "node_modules"), project.path("node_modules"), "junction");
  return {
    project,
    run: (...args: string[]) => spawnSync(process.execPath, args, { cwd: project.dir, encoding: "utf8" }),
    version: (name: string): string => readJson(project.path(`packages/${name}/package.json`)).version,
  };
}

describe("versions", () => {
  function release(changed: string) {
    const { project, run, version } = copyWorkspace();
    const before = names.map(version);
    project.write({ ".changeset/a.md": `---\n"${changed}": patch\n---\n\nMend a fault.\n` });
    const wasComplete = run(...SPREAD, "--check").status === 0;
    expect(run(...SPREAD).status).toBe(0);
    expect(run(CHANGESET, "version").status).toBe(0);
    return { project, wasComplete, bumped: names.filter((name, index) => version(name) !== before[index]) };
  }

  it("bumps a changed package alone", () => {
    expect(release("@loadwright/css-loader")).toMatchObject({ wasComplete: true, bumped: ["css-loader"] });
  });

  it("bumps every package that inlines loader-kit", () => {
    const { project, wasComplete, bumped } = release(KIT);
    expect(wasComplete).toBe(false);
    expect(bumped).toEqual(names.filter((name) => !["loader-test", "swap"].includes(name)));
    expect(project.read("packages/raw-loader/CHANGELOG.md")).toContain("Mend a fault.");
  });
});

describe("majors", () => {
  it.each([
    ["0.1.0", 6, "6.100.0"],
    ["0.2.3", 6, "6.101.3"],
    ["1.0.0", 17, "17.1099.0"],
    ["0.2.0-beta.1", 6, "6.101.0-beta.1"],
    ["0.1.2", 0.8, "0.8.100002"],
    ["0.2.0", 0.8, "0.8.101000"],
  ])("gives %s as major %d the version %s", (version, major, expected) => {
    expect(versionAsMajor(version, major)).toBe(expected);
  });

  it("refuses to pack a major that we do not cover", () => {
    const { status, stderr } = spawnSync(process.execPath, ["scripts/pack.mjs", "style-loader@1"], { cwd: root });
    expect(String(stderr)).toContain("Choose from: style-loader, style-loader@2, style-loader@3, style-loader@4");
    expect(status).toBe(1);
  });
});

describe("the root manifest", () => {
  it.each([
    [{ "left-pad": "^1.0.0" }, "out of step"],
    [{ parse5: "^1.0.0" }, "@loadwright/raw-loader wants ^1.0.0"],
    [{ parse5: "catalog:" }, "needs a plain range"],
  ])("is refused when a package gains %j", (dependencies, message) => {
    const { project, run } = copyWorkspace();
    const file = "packages/raw-loader/package.json";
    project.write({ [file]: JSON.stringify({ ...readJson(project.path(file)), dependencies }) });
    const { status, stderr } = run("--import", "tsx", "scripts/root-manifest.ts", "--check");
    expect(stderr).toContain(message);
    expect(status).toBe(1);
  });
});

it("reports missing and unused dependencies", () => {
  const manifest = { name: "p", dependencies: { a: "1", b: "1", c: "1", idle: "1" }, peerDependencies: { d: "1" } };
  const code = `import "a/x"; import "d"; import "node:fs"; import "./own.js"; import("@lazy/one/x");
    require$1("b"); createRequire(import.meta.url).resolve("c"); path.resolve("idle");`;
  expect(dependencyProblems(manifest, [{ code }])).toEqual([
    "p loads @lazy/one but does not list it as a dependency",
    "p lists idle as a dependency but never loads it",
  ]);
});
