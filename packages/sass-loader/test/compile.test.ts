import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { THREAD_LOADER } from "../../loader-test/test/thread-loader.ts";
import { asText, extracted, OURS, squeezed, textOf } from "./helpers.ts";

const require = createRequire(import.meta.url);
const rule = (name) => `.${name}{a:b}`;
const manifest = (fields) => JSON.stringify(fields);

const library = {
  "_partial.scss": rule("partial"),
  "folder/_index.scss": `@forward "inner"; @use "~by-style" as s;`,
  "folder/_inner.sass": ".inner\n  a: b",
  "plain.css": rule("plain"),
  "aliased/_one.scss": rule("aliased"),
  "load/_path.scss": rule("loadPath"),
  "_old.scss": rule("forUse"),
  "node_modules/by-sass/package.json": manifest({ main: "index.js", sass: "src/x.scss", style: "no.css" }),
  "node_modules/by-sass/src/x.scss": `@use "y"; ${rule("bySass")}`,
  "node_modules/by-sass/src/_y.scss": rule("y"),
  "node_modules/by-sass/_deep.scss": rule("deep"),
  "node_modules/by-style/package.json": manifest({ style: "x.css" }),
  "node_modules/by-style/x.css": rule("byStyle"),
  "node_modules/@org/exports/package.json": manifest({
    exports: { ".": { sass: "./s.scss", default: "./no.js" }, "./theme.scss": "./t.scss" },
  }),
  "node_modules/@org/exports/s.scss": rule("exports"),
  "node_modules/@org/exports/t.scss": rule("theme"),
  "node_modules/indexed/_index.scss": rule("indexed"),
};
const config = (project) => ({ resolve: { alias: { "@": project.path("aliased"), "~": project.path("aliased") } } });

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const { build } = bundler;

  describe.each(["sass-embedded", "sass"])("with %s", (implementation) => {
    it("resolves what sass-loader resolves", async () => {
      const urls = [
        "partial",
        "folder",
        "plain",
        "@/one",
        "path",
        "by-sass",
        "~by-sass/deep",
        "pkg:@org/exports",
        "indexed",
      ];
      const files = { "a.scss": urls.map((url, index) => `@use "${url}" as n${index};`).join("\n"), ...library };
      const options = (project) => ({ implementation, sassOptions: { loadPaths: [project.path("load")] } });
      const ours = await build(asText(files, options, { config }));
      const names = [
        "partial",
        "inner",
        "byStyle",
        "plain",
        "aliased",
        "loadPath",
        "y",
        "bySass",
        "deep",
        "exports",
        "indexed",
      ];
      expect(await squeezed(ours)).toBe(names.map(rule).join(""));
      expect(await textOf(ours)).toBe(await textOf(build(asText(files, options, { config, loader: "sass-loader" }))));
      expect(ours.dependencies.files).toContain(ours.project.path("node_modules/by-sass/src/_y.scss"));
    });

    it("reads files as people save them", async () => {
      const files = {
        "A #1 (é) 100%.SCSS": Buffer.from(
          '\ufeff@use "wide";\r\n@use "legacy";\r@use "marked";@use "empty";@use "~p/é x" as x;',
          "utf16le",
        ),
        "_wide.scss": Buffer.from('\ufeff.w{content:"é"}', "utf16le").swap16(),
        "_legacy.scss": Buffer.from('@charset "windows-1252";.l{content:"\x80"}', "latin1"),
        "_marked.scss": `\ufeff${rule("m")}`,
        "_empty.scss": "",
        "node_modules/p/_é x.scss": rule("p"),
      };
      const result = await build(asText(files, { implementation }));
      expect(result.warnings).toEqual([]);
      expect(await squeezed(result)).toBe('@charset"UTF-8";.w{content:"é"}.l{content:"€"}.m{a:b}.p{a:b}');
    });

    it("traces a rule to its partial, and to the entry's own line under additionalData", async () => {
      const files = {
        "index.js": 'import "./a.scss";',
        "a.scss": '@use "é dir/p";\n\n  .entry { color: $c; }',
        "é dir/_p.scss": '\n.icon { content: "\\e901"; }\n.after { top: 0; }',
      };
      const options = { implementation, additionalData: "\n\n$c: red;", sassOptions: { style: "compressed" } };
      const result = await build({
        files,
        config: extracted(bundler, ["css-loader", { loader: OURS, options }], { devtool: "source-map" }),
      });
      expect(result.trace("main.css", ".entry")).toEqual({
        source: expect.stringMatching(/\/a\.scss$/),
        line: 3,
        column: 2,
      });
      expect(result.trace("main.css", ".after")).toEqual({
        source: expect.stringMatching(/_p\.scss$/),
        line: 3,
        column: 0,
      });
      expect(result.sourceMap("main.css").sourcesContent).toContain(files["a.scss"]);
      expect(result.text("main.css.map")).not.toContain(result.project.dir);
    });
  });

  it.each([
    ["production mode", {}, { mode: "production", optimization: { minimize: false } }],
    ["a style", { sassOptions: { style: "expanded" } }, { mode: "production", optimization: { minimize: false } }],
    [
      "a sassOptions function",
      { sassOptions: ({ resourcePath }) => ({ style: resourcePath ? "compressed" : "" }) },
      {},
    ],
    ["additionalData", { additionalData: "$c: blue;" }, {}],
    ["an additionalData function", { additionalData: async (text, { mode }) => `$c: ${mode};${text}.z{a:b}` }, {}],
    ["an implementation object", { implementation: require("sass"), api: "modern" }, {}],
    [
      "a custom function",
      { sassOptions: { functions: { "two()": async () => new (require("sass-embedded").SassNumber)(2) } } },
      {},
    ],
  ])("equals sass-loader with %s", async (_, options, more) => {
    const files = { "a.scss": "$c: red !default;\n.a { .b { color: $c; top: two(); } }" };
    const [ours, published] = [OURS, "sass-loader"].map((loader) =>
      textOf(build(asText(files, options, { loader, config: more }))),
    );
    expect(await ours).toBe(await published);
  });

  it("reads the indented syntax", async () => {
    expect(await squeezed(build(asText({ "a.sass": ".a\n  b: $c" }, { additionalData: "$c: 1" })))).toBe(".a{b:1}");
  });

  it("resolves a package from a file of its name, an exported file without its extension, and `~` as an alias", async () => {
    const files = { "indexed.scss": '@use "~indexed" as a; @use "pkg:@org/exports/theme"; @use "~/one";', ...library };
    expect(await squeezed(build(asText(files, {}, { config })))).toBe(
      ["indexed", "theme", "aliased"].map(rule).join(""),
    );
  });

  it("prefers an import-only file for @import", async () => {
    const files = {
      "a.scss": '@import "p/x";',
      "node_modules/p/_x.scss": rule("no"),
      "node_modules/p/_x.import.scss": rule("yes"),
    };
    expect(await squeezed(build(asText(files, { implementation: "sass" })))).toBe(rule("yes"));
  });

  it("asks the user's importers first, and the bundler not at all without webpackImporter", async () => {
    const files = { "a.scss": '@use "indexed";', ...library };
    const options = (project) => ({
      sassOptions: { importers: [{ findFileUrl: () => pathToFileURL(project.path("partial")) }] },
    });
    expect(await squeezed(build(asText(files, options)))).toBe(rule("partial"));
    expect((await build(asText(files, { webpackImporter: false }))).errors[0]).toContain(
      "a.scss:1:1: Can't find stylesheet",
    );
  });

  it("starts one compiler for all files", async () => {
    const embedded = require("sass-embedded");
    let started = 0;
    const implementation = { ...embedded, initAsyncCompiler: () => (started++, embedded.initAsyncCompiler()) };
    const files = {
      "a.scss": rule("a"),
      "b.scss": rule("b"),
      "index.js": 'import a from "./a.scss"; import b from "./b.scss"; export default a + b;',
    };
    expect(await squeezed(build(asText(files, { implementation })))).toBe(rule("a") + rule("b"));
    expect(started).toBe(1);
  });

  it.each([
    ["a run with no close()", "compiler.run(report);"],
    ["the end of watching", "const watching = compiler.watch({}, (...all) => watching.close(() => report(...all)));"],
  ])("lets the process exit after %s", async (_, start) => {
    const script = `
      const compiler = require(${JSON.stringify(bundler.name === "webpack" ? "webpack" : require.resolve("@rspack/core", { paths: [require.resolve("@loadwright/loader-test")] }))})({
        mode: "development", entry: "./a.scss", module: { rules: [{ test: /scss$/, type: "asset/source", loader: ${JSON.stringify(require.resolve(OURS))} }] },
      });
      const report = (error, stats) => console.log(error ?? stats.hasErrors());
      ${start}`;
    const { dir } = bundler.createProject({ "a.scss": rule("a"), "run.cjs": script });
    const { stdout } = await promisify(execFile)(process.execPath, ["run.cjs"], { cwd: dir, timeout: 90_000 });
    expect(stdout.trim()).toBe("false");
  });

  it("works in a worker", async () => {
    const files = {
      "a.scss": '@use "~p" as p; @use "q/q";',
      "q/_q.scss": ".q{b:url(dot.svg)}",
      "q/dot.svg": "<svg id='q'/>",
      "node_modules/p/_index.scss": ".a{b:url(dot.svg)}",
      "node_modules/p/dot.svg": "<svg/>",
    };
    const sass = bundler.name === "webpack" ? [THREAD_LOADER, OURS] : [{ loader: OURS, options: {}, parallel: true }];
    const result = await build({
      files: { ...files, "index.js": 'import "./a.scss";' },
      config: extracted(bundler, ["@loadwright/css-loader", ...sass]),
    });
    expect(result.errors).toEqual([]);
    const urls = [...result.text("main.css").matchAll(/url\(\/(.*)\)/g)];
    expect(urls.map(([, file]) => result.text(file))).toEqual(["<svg/>", "<svg id='q'/>"]);
  });

  it("feeds the bundler's own CSS support", async () => {
    const result = await build({
      files: {
        "index.js": 'import "./a.scss";',
        "a.scss": '@use "p/b";',
        "p/_b.scss": ".a{b:url(dot.svg)}",
        "p/dot.svg": "<svg/>",
      },
      rules: [{ test: /\.scss$/, type: "css/auto", loader: OURS }],
      config: { experiments: { css: true }, output: { assetModuleFilename: "[path][name][ext]" } },
    });
    expect(result.errors).toEqual([]);
    expect(result.text("main.css")).toContain("/p/dot.svg");
  });
});
