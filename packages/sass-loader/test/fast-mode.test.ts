import { execFile } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { loaderOfMajor } from "../../loader-test/test/majors.ts";
import { asText, extracted, OURS, squeezed, withLog } from "./helpers.ts";

const require = createRequire(import.meta.url);
const sass = require("sass");
const VERSION = sass.info.split("\t")[1];
const FAST = { "package.json": '{ "loadwright": { "fast": true } }' };
const rule = (name) => `.${name}{a:b}`;

/** The real sass-embedded as a package of the project. It adds a line to `calls` for each compilation and question. */
const embedded = (version = VERSION) => ({
  "node_modules/sass-embedded/package.json": JSON.stringify({ name: "sass-embedded", version }),
  "node_modules/sass-embedded/calls": "",
  "node_modules/sass-embedded/index.js": `
    const real = require(${JSON.stringify(require.resolve("sass-embedded-1"))});
    const note = (name) => require("node:fs").appendFileSync(__dirname + "/calls", name + "\\n");
    const noting = (importer) => Object.fromEntries(Object.entries(importer).map(([name, value]) =>
      [name, typeof value === "function" ? (...all) => (note(name), value(...all)) : value]));
    module.exports = { ...real, async initAsyncCompiler() {
      note("start");
      const compiler = await real.initAsyncCompiler();
      return {
        dispose: () => compiler.dispose(),
        compileStringAsync: (text, options) =>
          (note("compile"), compiler.compileStringAsync(text, { ...options, importers: options.importers.map(noting) })),
      };
    } };`,
});
const callsIn = ({ project }) => project.read("node_modules/sass-embedded/calls").split("\n").filter(Boolean);

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const { build } = bundler;
  const files = { "a.scss": '@use "kit";', "node_modules/kit/_index.scss": rule("kit"), ...embedded(), ...FAST };
  const importers = [{ findFileUrl: () => null }];

  it.each([
    ["its name", OURS, { implementation: "sass" }],
    ["its path", OURS, { implementation: require.resolve("sass") }],
    ["its exports", OURS, { implementation: sass, sassOptions: { logger: sass.Logger.silent } }],
    ["its exports, with an importer of plain URLs", OURS, { implementation: sass, sassOptions: { importers } }],
    ["a major's preference, with the legacy API", loaderOfMajor("sass-loader", 12), { sassOptions: { fiber: false } }],
  ])("runs sass-embedded where the config asks for sass by %s", async (_, loader, options) => {
    const result = await build(asText(files, options, { loader }));
    expect([await squeezed(result), result.warnings]).toEqual([rule("kit"), []]);
    expect(callsIn(result).slice(0, 2)).toEqual(["start", "compile"]);
  });

  it.each([
    ["the switch is off", {}, { "package.json": '{ "loadwright": { "fast": false } }' }],
    ["a function returns its values", { sassOptions: { functions: { "f()": () => sass.sassTrue } } }],
    ["an importer is its own", { sassOptions: { importers: [new sass.NodePackageImporter(".")] } }],
    ["an option holds its Version", { sassOptions: { fatalDeprecations: [sass.Version.parse("1.50.0")] } }],
    ["only it can indent with tabs", { api: "legacy", sassOptions: { indentType: "tab", logger: {} } }],
    ["the config wraps it", { implementation: { ...sass, compileString: (...all) => sass.compileString(...all) } }],
  ])("keeps sass where %s", async (_, options, more = {}) => {
    const result = await build(asText({ ...files, ...more }, { implementation: sass, ...options }));
    expect([await squeezed(result), callsIn(result)]).toEqual([rule("kit"), []]);
  });

  it("falls back with one line in the log where sass-embedded has another version", async () => {
    const { config, log } = withLog();
    const two = { ...files, ...embedded("1.80.0"), "b.scss": "", "index.js": 'import "./a.scss"; import "./b.scss";' };
    const result = await build(asText(two, { implementation: "sass" }, { config }));
    expect([result.errors, result.warnings, callsIn(result)]).toEqual([[], [], []]);
    expect(log().match(/Fast mode is off.*/g)).toEqual([expect.stringContaining(`sass-embedded@${VERSION}`)]);
  });

  it("gives the CSS, map and warnings that sass gives for Bootstrap, after one question", async () => {
    const options = { implementation: "sass", sassOptions: { quietDeps: true } };
    const config = extracted(bundler, ["css-loader", { loader: OURS, options }], { devtool: "source-map" });
    const sheet = { "index.js": 'import "./a.scss";', "a.scss": '@import "grid/bootstrap-grid";\n.é { top: 0 }' };
    const project = bundler.createProject({ ...sheet, ...embedded() });
    const source = path.join(path.dirname(require.resolve("bootstrap/package.json")), "scss");
    fs.cpSync(source, project.path("node_modules/grid"), { recursive: true });
    const outputOf = (result) => [result.text("main.css"), result.sourceMap("main.css"), result.warnings];
    const expected = outputOf(await build({ project, config }));
    expect(outputOf(await build({ project, config, files: FAST }))).toEqual(expected);
    expect(callsIn({ project })).toEqual(["start", "compile", "findFileUrl"]);
  });

  it("compiles a recursion as deep as sass does, and fails only the sheet that has an endless one", async () => {
    const counting = (from) =>
      `@function down($n) { @if $n == 0 { @return 0; } @return down($n - 1) + 1; } .a { b: down(${from}); }`;
    const index = 'import "./a.scss"; import "./b.scss";';
    const sheets = { ...files, "a.scss": counting(-1), "b.scss": counting(5000), "index.js": index };
    const { errors } = await build(asText(sheets, { implementation: "sass" }));
    expect(errors).toEqual([expect.stringMatching(/Sass stopped while compiling a\.scss: .*calls itself/)]);
  });

  it("never loads sass, names the engine in the report, and lets the process end", async () => {
    const create = require.resolve(bundler.name === "webpack" ? "webpack" : "@rspack/core", {
      paths: [require.resolve("@loadwright/loader-test")],
    });
    const use = { loader: require.resolve(OURS), options: { implementation: "sass" } };
    const config = { mode: "development", entry: "./a.scss", module: { rules: [{ type: "asset/source", ...use }] } };
    const script = `require(${JSON.stringify(create)})(${JSON.stringify(config)}).run((error, stats) =>
      console.log(error ?? stats.hasErrors(), ${JSON.stringify(require.resolve("sass"))} in require.cache));`;
    const { dir } = bundler.createProject({ ...files, "run.cjs": script });
    const env = { ...process.env, LOADWRIGHT_REPORT: "1" };
    const { stdout, stderr } = await promisify(execFile)(process.execPath, ["run.cjs"], { cwd: dir, env });
    expect(stdout.trim()).toBe("false false");
    expect(stderr).toMatch(/by sass-embedded +1/);
  });
});
