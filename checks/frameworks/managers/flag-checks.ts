// The swap's flags and its care for files, on a small npm project that really builds.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { root } from "../../../scripts/workspace.mjs";
import type { Check } from "../check.ts";
import { run, scriptCommand, start, type Variables } from "../command.ts";
import { writeFiles, type Files } from "./project.ts";

/** With FAULT, a loader spoils the build: before the swap, or only once css-loader is ours. */
const FILES: Files = {
  "package.json": `${JSON.stringify(
    {
      name: "shop",
      scripts: { build: "node build.js" },
      devDependencies: {
        "@babel/core": "^7.29.0",
        "babel-loader": "^10.0.0",
        "css-loader": "^7.1.0",
        "mini-css-extract-plugin": "^2.9.0",
        webpack: "^5.101.0",
      },
    },
    null,
    2,
  )}\n`,
  "build.js": `const Extract = require("mini-css-extract-plugin");
const rules = [{ test: /\\.css$/, use: [Extract.loader, "css-loader", "./fault.js"] }, { test: /index\\.js$/, loader: "babel-loader", options: { cacheDirectory: true } }];
const output = { path: require("path").resolve(process.env.OUT ?? "dist") };
require("webpack")({ mode: "production", output, plugins: [new Extract({ filename: "[contenthash].css" })], module: { rules } }, (error, stats) => {
  console.log(error ?? stats.toString("errors-warnings"));
  process.exitCode = error || stats.hasErrors() ? 1 : 0;
});
`,
  "fault.js": `module.exports = function (css) {
  const isOurs = require("css-loader/package.json").name !== "css-loader";
  if (process.env.FAULT === "always" || (isOurs && process.env.FAULT === "error")) throw new Error("Spoilt");
  return isOurs && process.env.FAULT === "rule" ? css.replace("b { top: 0 }", "") : css;
};
`,
  "src/index.js": 'import "./a.css";\n',
  "src/a.css": "a { background: url(a.svg) }\nb { top: 0 }\n",
  "src/a.svg": "<svg/>",
  "dist/earlier.txt": "earlier output",
};

export async function flagChecks(parent: string): Promise<Check[]> {
  const dir = path.join(parent, "my shop");
  fs.rmSync(dir, { recursive: true, force: true });
  writeFiles(dir, FILES);
  await run(dir, ["npm", "install"]);
  writeFiles(dir, { "node_modules/.cache/own": "a cache" });

  const command = (flags: string[]): string[] => scriptCommand("scripts/swap.ts", dir, ...flags);
  const swap = (...flags: string[]): Promise<string> => run(dir, command(flags));
  const read = (file: string): string => fs.readFileSync(path.join(dir, file), "utf8");
  const isOurs = (loader: string): boolean => read(`node_modules/${loader}/package.json`).includes("@loadwright/");
  const state = (): unknown[] => [
    ["package.json", "package-lock.json"].map(read),
    [".", "dist", "node_modules/.cache"].map((folder) => fs.readdirSync(path.join(dir, folder))),
    isOurs("css-loader"),
  ];
  const original = state();

  async function failing(variables: Variables, ...flags: string[]): Promise<string> {
    const { exited, output } = start(dir, command(flags), variables);
    assert.equal(await exited, 1, output());
    return output();
  }

  async function undo(): Promise<void> {
    await swap("--undo");
    assert.deepEqual(state(), original);
  }

  /** Lays the swapped project out as format 1 has it: absolute paths, and a record of nothing but edits. */
  async function swapInFormatOne(): Promise<void> {
    const texts = { "package.json": read("package.json"), "package-lock.json": read("package-lock.json") };
    await swap("--only", "css-loader");
    const tarball = fs.readdirSync(path.join(dir, ".loadwright")).find((name) => name.endsWith(".tgz"))!;
    const after = `file:${dir}/.loadwright/${tarball}`;
    const edit = {
      file: "package.json",
      keys: ["devDependencies", "css-loader"],
      name: "css-loader",
      loader: "css-loader",
    };
    const { version } = JSON.parse(texts["package-lock.json"]).packages["node_modules/css-loader"] as {
      version: string;
    };
    writeFiles(dir, {
      "package.json": texts["package.json"].replace('"^7.1.0"', JSON.stringify(after)),
      ".loadwright/swap.json": JSON.stringify({ edits: [{ ...edit, stockVersion: version, before: "^7.1.0", after }] }),
      ".loadwright/.gitignore": "backup.json\n!*.tgz\n",
    });
    await run(dir, ["npm", "install"]);
    const swapped = JSON.stringify({
      "package.json": read("package.json"),
      "package-lock.json": read("package-lock.json"),
    });
    const swappedHash = createHash("sha256").update(swapped).digest("hex");
    writeFiles(dir, { ".loadwright/backup.json": JSON.stringify({ swappedHash, texts }) });
  }

  const checks: Record<string, () => Promise<void>> = {
    async "--verify hides the checkout's packages from the build"() {
      const NODE_PATH = path.join(root, "node_modules");
      const output = await failing({ NODE_PATH }, "--verify", "--build", "node --require sass --eval 0");
      assert.match(output, /Cannot find module 'sass'/);
    },
    async "--verify changes nothing if the stock build fails"() {
      assert.match(await failing({ FAULT: "always" }, "--verify"), /fails before the swap/);
      assert.deepEqual(state(), original);
    },

    async "--verify takes back a swap that loses a rule, or breaks the build"() {
      assert.match(await failing({ FAULT: "rule" }, "--verify"), /The builds differ\.\n.*\.css: .*\bb\b[^]*taken back/);
      assert.match(
        await failing({ FAULT: "error" }, "--verify", "--build", "node build.js"),
        /fails with Loadwright's[^]*Spoilt/,
      );
      assert.deepEqual(state(), original);
    },

    async "--verify finds earlier output in a served folder, and in one that Git ignores"() {
      await run(dir, ["git", "init"]);
      writeFiles(dir, { ".gitignore": "shipped\n" });
      for (const folder of ["public", "shipped"]) {
        const variables = { OUT: `${folder}/shop` };
        await run(dir, ["npm", "run", "build"], variables);
        const report = await run(dir, command(["--verify", "--only", "css-loader"]), variables);
        assert.match(report, /The builds are the same\.\nCompared: 2 rules in 1 stylesheet,.* 1 other file/);
        await swap("--undo");
        fs.rmSync(path.join(dir, folder), { recursive: true });
      }
      for (const name of [".git", ".gitignore"]) fs.rmSync(path.join(dir, name), { recursive: true });
      fs.rmSync(path.join(dir, "node_modules/.cache/babel-loader"), { recursive: true });
      assert.deepEqual(state(), original);
    },

    async "--keep leaves it in place, and so does a later --verify, which says so"() {
      await failing({ FAULT: "rule" }, "--verify", "--keep", "--out", "dist");
      assert.ok(isOurs("css-loader"));
      assert.match(await failing({ FAULT: "rule" }, "--verify", "--out", "dist"), /still swapped as it was before/);
      assert.ok(isOurs("css-loader"));
      await undo();
    },

    async "--fast --verify installs SWC, and --undo takes it back"() {
      assert.match(await swap("--fast", "--verify"), /The builds are the same\.[^]*Not compared: [^]*Time: /);
      assert.match(await run(dir, ["npm", "run", "build"], { LOADWRIGHT_REPORT: "1" }), /by SWC +1/);
      for (const folder of ["dist", "node_modules/.cache"]) fs.rmSync(path.join(dir, folder), { recursive: true });
      writeFiles(dir, { "dist/earlier.txt": "earlier output", "node_modules/.cache/own": "a cache" });
      await undo();
      assert.ok(!fs.existsSync(path.join(dir, "node_modules/@swc/core")));
    },

    async "a later run remembers --skip, until --all"() {
      await swap("--skip", "babel-loader");
      assert.match(await swap(), /^babel-loader .* you chose --skip$/m);
      assert.deepEqual([isOurs("css-loader"), isOurs("babel-loader")], [true, false]);
      assert.doesNotMatch(await swap("--all"), /^babel-loader .*already ours/m);
      assert.ok(isOurs("babel-loader"));
      await swap("--only", "babel-loader");
      assert.deepEqual([isOurs("css-loader"), isOurs("babel-loader")], [false, true]);
      await undo();
    },

    async "--undo mends a run that was killed"() {
      const { stop, output } = start(dir, command([]));
      while (!output().includes("> npm install")) await setTimeout(20);
      await stop();
      await undo();
    },

    async "a folder of format 1 can be undone, or swapped again"() {
      await swapInFormatOne();
      await undo();
      await swapInFormatOne();
      await swap();
      assert.ok(isOurs("babel-loader") && !read("package.json").includes(dir));
      await undo();
    },
  };
  return Object.entries(checks).map(([title, check]) => ({ title, run: check }));
}
