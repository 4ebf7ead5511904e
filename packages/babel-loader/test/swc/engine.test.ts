import fs from "node:fs";
import vm from "node:vm";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { project, say, valueOf } from "../fixtures.ts";
import { withReport } from "../../../loader-test/test/report.ts";

const IE_11 = { targets: "ie 11", presets: ["@babel/preset-env", "@babel/preset-react", "@babel/preset-typescript"] };
const SWC = { ...IE_11, engine: "swc" };
const FAST = { "package.json": '{ "loadwright": { "fast": true } }' };

describe.each(bundlers(import.meta.url))("$name", ({ build, watch, createProject }) => {
  const reportOf = async (...given) => (await withReport(() => build(project(...given)))).report;

  it("is off by default, follows the switch, and lets a rule decide", async () => {
    expect(await reportOf({}, IE_11)).toEqual({ "by Babel": 1 });
    expect(await reportOf(FAST, IE_11)).toEqual({ "by SWC": 1 });
    expect(await reportOf(FAST, { ...IE_11, engine: "babel" })).toEqual({ "by Babel": 1 });
  });

  it("follows the switch in watch mode", async () => {
    const watcher = await watch(project({}, IE_11));
    expect((await withReport(() => watcher.edit(FAST))).report).toEqual({ "by SWC": 1 });
  });

  it("reports each loader's files and time, and the time outside", async () => {
    const { text } = await withReport(() => build(project({}, SWC)));
    expect(text).toMatch(/^babel-loader +1 +[\d.]+ s +\d+%$/m);
    expect(text).toMatch(/^Outside our loaders +[\d.]+ s +\d+%$/m);
  });

  it("follows overrides, env and Browserslist, and their edits", async () => {
    const config = (word) =>
      JSON.stringify({ presets: ["@babel/preset-env"], overrides: [{ test: "./b.js", env: { test: say(word) } }] });
    const files = {
      "index.js": 'import b from "./b.js"; export default ["say", b, String(() => 1).includes("=>")];',
      "b.js": 'export default "say";',
      "babel.config.json": config("one"),
      ".browserslistrc": "ie 11",
    };
    const watcher = await watch(project(files, { engine: "swc", envName: "test" }));
    expect(await valueOf(watcher.edit({ "babel.config.json": config("two") }))).toEqual(["say", "say two", false]);
    expect(await valueOf(watcher.edit({ ".browserslistrc": "chrome 120" }))).toEqual(["say", "say two", true]);
  });

  it.each([[{}], [say("first")]])("keeps magic comments, with %j", async (more) => {
    const files = {
      "index.js": `
        export const a = () => import(/* webpackChunkName: "arrow" */ "./a.js");
        export async function b() { for (const n of [1]) await import(/* webpackChunkName: "waiting" */ "./b.js"); }
        export const c = (name) => import(/* webpackChunkName: "[request]" */ \`./pages/\${name}.js\`);
        export const d = () => import(/* webpackIgnore: true */ "./missing.js");
        export * from "./after.js";`,
      "after.js": 'export const e = () => import("./e.js" /* webpackChunkName: "after" */);',
      ...Object.fromEntries(["a", "b", "e", "pages/page"].map((name) => [`${name}.js`, ""])),
    };
    const result = await build(project(files, { ...SWC, ...more }));
    expect(result.errors).toEqual([]);
    expect(result.assets.toSorted()).toEqual(["after.js", "arrow.js", "main.js", "page-js.js", "waiting.js"]);
  });

  it.each([
    [{}],
    [say("first")],
    [{ presets: [["@babel/preset-env", { useBuiltIns: "usage", corejs: 3 }], "@babel/preset-typescript"] }],
  ])("maps to the source, with %j", async (more) => {
    const files = {
      "index.js": 'export * from "./a.ts";',
      "a.ts": "type T = 1;\nexport class A {\n  run(all: T[]) { for (const n of all) marked(n, Promise); }\n}",
    };
    const fixture = project(files, { ...SWC, ...more, exclude: /core-js/ }, { config: { devtool: "source-map" } });
    expect((await build(fixture)).trace("main.js", "marked(")).toMatchObject({
      source: expect.stringMatching(/a\.ts$/),
      line: 3,
      column: 39,
    });
  });

  it("reports an error as Babel does", async () => {
    const files = { "index.js": "const a = 1;\nconst b = ;" };
    const [ours, babels] = await Promise.all([SWC, IE_11].map((options) => build(project(files, options))));
    expect(ours.errors).toEqual(babels.errors);
    expect(ours.errors[0]).toContain("index.js:2:11");
  });

  it("keeps the engines apart in cacheDirectory", async () => {
    const home = createProject();
    const run = async (options) =>
      (
        await withReport(() =>
          build({ ...project({}, (dir) => ({ ...options, cacheDirectory: `${dir}/cache` })), project: home }),
        )
      ).report;
    expect([await run(SWC), await run(SWC), await run(IE_11)]).toEqual([
      { "by SWC": 1 },
      { "by the cache": 1 },
      { "by Babel": 1 },
    ]);
  });

  it.each([
    ["an array", "[1, 2].concat(3)"],
    ["a generator", "(function* () { yield 1; yield* [2, 3]; })()"],
  ])("loops over %s in a browser without Symbol", async (_, list) => {
    const files = { "index.js": `let sum = 0; for (const n of ${list}) sum += n; report(sum);` };
    const result = await build(project(files, SWC, { config: { output: { library: undefined } } }));
    const seen = [];
    vm.runInNewContext(result.text("main.js"), {
      Symbol: undefined,
      report: (sum) => seen.push(sum),
      module: {},
      self: {},
    });
    expect(seen).toEqual([6]);
  });

  it("keeps very deep code from SWC, whose stack would end the process", async () => {
    const files = { "index.js": `export default ${"(function () { return ".repeat(6000)}1${"; })()".repeat(6000)};` };
    const { result, report } = await withReport(() => build(project(files, SWC)));
    expect([report["by SWC"], result.errors.length]).toEqual([undefined, 1]);
  });

  describe("with an SWC that cannot be used", () => {
    const broken = () => {
      const home = createProject();
      fs.mkdirSync(home.path("node_modules/@swc/core"), { recursive: true });
      fs.writeFileSync(home.path("node_modules/@swc/core/index.js"), 'exports.version = "1.3.0";');
      return home;
    };

    it("the switch falls back without a warning", async () => {
      const { result, report } = await withReport(() => build({ ...project(FAST, IE_11), project: broken() }));
      expect([result.errors, result.warnings, report]).toEqual([[], [], { "by Babel": 1 }]);
    });

    it("a rule's engine says what to install", async () => {
      const { errors } = await build({ ...project({}, SWC), project: broken() });
      expect(errors).toEqual([expect.stringContaining("npm install --save-dev @swc/core")]);
    });
  });
});
