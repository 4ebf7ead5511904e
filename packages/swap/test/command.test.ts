// Installs that need a registry are in checks/frameworks.
import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { publishedPackages } from "../../../scripts/workspace.mjs";
import { installed } from "./project.ts";

const needing = (dependencies: object) => ({ dependencies });

describe("the table", () => {
  it("covers every major that a package stands in for", () => {
    const standIns = publishedPackages().flatMap(({ manifest: { name, loadwright } }) =>
      (loadwright?.majors ?? []).map((major) => ({
        alias: `${loadwright!.replaces}-${major}`,
        stock: { name: loadwright!.replaces, version: major < 1 ? `${major}.2` : `${major}.2.0` },
        ours: `${name}@${major}`,
      })),
    );
    const { table } = installed(
      needing(Object.fromEntries(standIns.map(({ alias, stock }) => [alias, `npm:${stock.name}@${stock.version}`]))),
      Object.fromEntries(standIns.map(({ alias, stock }) => [alias, stock])),
    );
    expect(
      table()
        .map((row) => row[3])
        .sort(),
    ).toEqual(standIns.map(({ ours }) => ours).sort());
  });

  it("finds nested copies and those of workspaces, also when run in a workspace", () => {
    const { table } = installed(
      { workspaces: ["apps/*", "!apps/old"], ...needing({ kit: "1" }) },
      {
        kit: { dependencies: { "css-loader": "^5", kit: "1" }, devDependencies: { "raw-loader": "^4" } },
        "kit>css-loader": { version: "5.2.7" },
        "css-loader": { version: "7.1.0" },
        "raw-loader": { version: "4.0.2" },
      },
      {
        "apps/site/package.json": JSON.stringify({ name: "site", devDependencies: { "css-loader": "^7" } }),
        "apps/old/package.json": JSON.stringify(needing({ "raw-loader": "^4" })),
      },
    );
    expect(table("apps/site")).toEqual([
      ["css-loader", "5.2.7", "kit", "@loadwright/css-loader@5"],
      ["css-loader", "7.1.0", "site", "@loadwright/css-loader@7"],
    ]);
  });

  it("says why it leaves a copy alone", () => {
    const { table } = installed(
      {
        dependencies: {
          "babel-loader": "npm:@loadwright/babel-loader",
          "@loadwright/url-loader": "^0.1.0",
          "css-loader": "^5",
          "html-loader": "^1",
          "less-loader": "github:shop/less-loader",
          "sass-loader": "^12",
          kit: "1",
        },
        peerDependencies: { "markdown-loader": "^8" },
        overrides: { kit: { "style-loader@3": "3.3.1" } },
      },
      {
        "babel-loader": {
          name: "@loadwright/babel-loader",
          version: "0.1.0",
          loadwright: { replaces: "babel-loader" },
        },
        "@loadwright/url-loader": { loadwright: { replaces: "url-loader" } },
        "css-loader": { version: "5.2.7" },
        "html-loader": { version: "1.3.2" },
        "less-loader": { version: "12.0.0" },
        "markdown-loader": { version: "8.0.0" },
        "sass-loader": { version: "12.6.0", peerDependencies: { sass: "*", "node-sass": "*" } },
        "style-loader": { version: "3.3.1" },
        "node-sass": {},
        webpack: { version: "4.47.0" },
        kit: { dependencies: { "file-loader": "^6", "style-loader": "^3" }, bundleDependencies: ["file-loader"] },
        "kit>file-loader": { version: "6.2.0" },
      },
      { "node_modules/kit/dist/compiled/postcss-loader/index.js": "" },
    );
    expect(Object.fromEntries(table().map((row) => [row[0], row[3]]))).toEqual({
      "babel-loader": "already ours",
      "css-loader": "left alone: it runs with webpack 4.47.0, and ours needs ^5.61.0",
      "file-loader": "left alone: bundled in kit",
      "html-loader": "left alone: we cover 3 to 5",
      "less-loader": "left alone: it comes from github:shop/less-loader",
      "markdown-loader": "left alone: the project has it only as a peer",
      "postcss-loader": "left alone: bundled in kit",
      "sass-loader": "left alone: ours is not tested with node-sass",
      "style-loader": "left alone: your own override is in the way",
    });
  });

  it("takes a pnpm user's pin in resolutions for their own override", () => {
    const { table } = installed(
      { ...needing({ kit: "1" }), resolutions: { "css-loader": "6.8.1" } },
      { kit: needing({ "css-loader": "^6" }), "css-loader": { version: "6.8.1" } },
      { "pnpm-lock.yaml": "" },
    );
    expect(table()).toEqual([["css-loader", "6.8.1", "kit", "left alone: your own override is in the way"]]);
  });

  it("leaves alone two copies that one resolution of Yarn 1 would reach", () => {
    const { table } = installed(
      needing({ kit: "2", theme: "1" }),
      {
        kit: { version: "2.0.0", ...needing({ "css-loader": "^7" }) },
        "css-loader": { version: "7.1.0" },
        theme: needing({ kit: "1" }),
        "theme>kit": needing({ "css-loader": "^6" }),
        "theme>css-loader": { version: "6.11.0" },
      },
      { "yarn.lock": "# yarn lockfile v1\n" },
    );
    expect(table().map((row) => row[3])).toEqual(Array(2).fill("left alone: Yarn 1 cannot tell it from another copy"));
  });
});

describe("a project stays as it is", () => {
  const project = () => installed(needing({ "css-loader": "^6" }), { "css-loader": { version: "6.11.0" } });

  it.each([
    [["--dry-run"], 0, "nothing has changed"],
    [["--undo"], 0, "nothing to undo"],
    [["--", "--offline", "--cache=../empty-cache"], 1, "package.json and package-lock.json are as they were."],
  ])("after %j", (args, code, message) => {
    const { swap, read, dir } = project();
    const before = read("package.json");
    const { status, stdout, stderr } = swap(...args);
    expect(stdout + stderr).toContain(message);
    expect(status).toBe(code);
    expect(read("package.json")).toBe(before);
    expect(fs.readdirSync(dir).sort()).toEqual(["node_modules", "package.json"]);
  });

  it("to the byte in windows-1252, and what the install says stays off standard output", () => {
    const { swap, read, dir } = project();
    const bytes = Buffer.from(read("package.json").replace("shop", 'shop", "author": "René'), "latin1");
    fs.writeFileSync(`${dir}/package.json`, bytes);
    const { stdout, stderr } = swap("--", "--offline", "--cache=../empty-cache");
    expect(stderr).toContain("are as they were.");
    expect(stdout).toBe("");
    expect(fs.readFileSync(`${dir}/package.json`)).toEqual(bytes);
  });

  // Root may write any file.
  it.skipIf(process.getuid?.() === 0)("if package.json is read-only", () => {
    const { swap, dir } = project();
    fs.chmodSync(`${dir}/package.json`, 0o444);
    expect(swap().stderr).toMatch(/^.*package\.json is read-only\..*\n$/);
  });
});

it.each([
  [["--dryrun"], {}, "There is no option --dryrun."],
  [["a", "b"], {}, "Name one project folder"],
  [["elsewhere"], {}, "elsewhere has no package.json"],
  [[], { "package.json": "{ nope" }, "package.json cannot be read"],
  [[], { "package.json": JSON.stringify(needing({ kit: "1" })) }, "kit is not installed"],
  [[], { "package.json": '{ "packageManager": "deno@2.0.0" }' }, "installed with deno"],
  [["--skip", "cs-loader"], {}, 'no loader named "cs-loader"'],
  [["--verify"], {}, 'has no "build" script'],
  [["--keep"], {}, "--keep works only with --verify"],
  [["--undo"], { ".loadwright/swap.json": '{ "edits": [1] }' }, "is not as the swap wrote it"],
])("refuses %j with %j, without a stack", (args, files, message) => {
  const { status, stderr } = installed({}, {}, files).swap(...args);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(1);
});
