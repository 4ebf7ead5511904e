import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { THREAD_LOADER } from "../../loader-test/test/thread-loader.ts";
import { asText, OURS, rule, squeezed, textOf } from "./fixtures.ts";

const require = createRequire(import.meta.url);

const library = {
  "parts/near.less": ".near{a:url(dot.svg)}",
  "aliased/one.less": rule("aliased"),
  "paths/found.less": rule("found"),
  "node_modules/by-less/package.json": '{ "main": "no.js", "less": "src/x.less" }',
  "node_modules/by-less/src/x.less": `@import "y"; ${rule("byLess")}`,
  "node_modules/by-less/src/y.less": rule("y"),
  "node_modules/by-less/deep.less": rule("deep"),
  "node_modules/by-less/raw.css": rule("raw"),
  "node_modules/@org/exports/package.json": '{ "exports": { "less": "./s.less", "default": "./no.js" } }',
  "node_modules/@org/exports/s.less": rule("exports"),
  "node_modules/indexed/index.less": rule("indexed"),
  "plugin.js": 'functions.add("three", () => 3);',
};

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const { build, watch } = bundler;

  it("resolves what less-loader resolves", async () => {
    const imports = ["parts/near", "@/one", "found", "by-less", "~by-less/deep", "@org/exports", "~indexed"];
    const entry = `${imports.map((url) => `@import "${url}";`).join("")} @import (optional) "absent"; @import (less) "by-less/raw.css";
      @plugin "plugin"; .p{a:three()}`;
    const [files, options] = [
      { "a.less": entry, ...library },
      (project) => ({ lessOptions: { paths: [project.path("paths")] } }),
    ];
    const ours = await build(asText(files, options));
    const names = ["aliased", "found", "y", "byLess", "deep", "exports", "indexed", "raw"];
    expect(await squeezed(ours)).toBe(`.near{a:url(parts/dot.svg)}${names.map(rule).join("")}.p{a:3}`);
    expect(await textOf(ours)).toBe(await textOf(build(asText(files, options, "less-loader"))));
  });

  const contextPlugin = {
    install: (_, manager, functions) => functions.add("mode", () => manager.webpackLoaderContext.mode),
  };

  it.each([
    ["defaults", {}],
    ["lessOptions", { lessOptions: { relativeUrls: false, math: "always", modifyVars: { c: "blue" } } }],
    ["rewriteUrls", { lessOptions: { rewriteUrls: "off", globalVars: { d: "1" } } }],
    ["a lessOptions function", { lessOptions: ({ mode }) => ({ modifyVars: { c: mode } }) }],
    ["a plugin", { additionalData: ".m{a:mode()}", lessOptions: { plugins: [contextPlugin] } }],
    ["false for lists", { lessOptions: { plugins: false, paths: false } }],
    ["an implementation's URL", { implementation: pathToFileURL(require.resolve("less")).href }],
    ["syncImport", { lessOptions: { syncImport: true } }],
    ["additionalData", { additionalData: ".first{a:b}" }],
    ["an additionalData function", { additionalData: async (text, { mode }) => `${text} @c: ${mode};` }],
    ["an implementation", { implementation: require("less") }],
    ["an implementation's path", { implementation: require.resolve("less") }],
    ["the bundler's resolver alone", { webpackImporter: "only" }],
    ["no bundler's resolver", { webpackImporter: false }],
    ["no log", { lessLogAsWarnOrErr: false }],
  ])("equals less-loader with %s", async (_, options) => {
    const entry = '@import "parts/near"; @c: red; .a{ color: @c; top: 4px/2; i: data-uri("d.txt"); &:extend(.none); }';
    const files = { "a.less": entry, "d.txt": "hi", ...library };
    const [ours, published] = [await build(asText(files, options)), await build(asText(files, options, "less-loader"))];
    expect(await textOf(ours)).toBe(await textOf(published));
    expect(ours.warnings.length).toBe(published.warnings.length);
  });

  it("finds no alias without webpackImporter", async () => {
    const { errors } = await build(asText({ "a.less": '@import "@/one";', ...library }, { webpackImporter: false }));
    expect(errors[0]).toContain("a.less:1:1: '@/one' wasn't found");
  });

  it("reads files as people save them", async () => {
    const files = {
      "A #1 (é) 100%/a.LESS": Buffer.from(
        '\ufeff@import "wide";\r\n@import "legacy";\r@import "empty";@import "~p/é x";',
        "utf16le",
      ),
      "A #1 (é) 100%/wide.less": Buffer.from('\ufeff.w{content:"é"}', "utf16le").swap16(),
      "A #1 (é) 100%/legacy.less": Buffer.from('@charset "windows-1252";.l{content:"\x80"}', "latin1"),
      "A #1 (é) 100%/empty.less": "",
      "node_modules/p/é x.less": rule("p"),
    };
    const result = await build(asText(files));
    expect(result.warnings).toEqual([]);
    expect(await squeezed(result)).toBe('@charset"UTF-8";.w{content:"é"}.l{content:"€"}.p{a:b}');
  });

  it.each([
    [
      { "a.less": '@import "p/b";', "p/b.less": ".a {\r\n  color: @nope;\r\n}" },
      /p\/b\.less:2:10: variable @nope is undefined[^]*> 2 \|/,
    ],
    [{ "a.less": "\n.a{b:@nope}" }, /a\.less:2:6: variable @nope/],
    [{ "a.less": '\n@import "absent";' }, /a\.less:2:1: 'absent' wasn't found/],
    [{ "a.less": ".a{" }, /a\.less:1:\d: /],
  ])("places the error in %j", async (files, pattern) => {
    const { errors, project } = await build(asText(files, { additionalData: "@x: 1;\n@y: 2;" }));
    expect(errors).toEqual([expect.stringMatching(pattern)]);
    expect(errors[0]).not.toMatch(/\bat .*:\d+/);
    expect(errors[0]).not.toContain(project.dir);
  });

  it("says how to install a missing compiler", async () => {
    const { errors } = await build(asText({ "a.less": "" }, { implementation: "absent-less" }));
    expect(errors[0]).toContain("npm install --save-dev absent-less");
  });

  it("warns once of a shared line, and gives an entry only its own warnings", async () => {
    const { warnings } = await build(
      asText({
        "a.less": '@import "shared"; .a:extend(.none){}',
        "b.less": '@import "shared";',
        "c.less": '@import "shared";',
        "shared.less": "\n@1st: red;",
        "index.js": 'import "./a.less"; import "./b.less"; import "./c.less";',
      }),
    );
    expect(warnings).toHaveLength(2);
    expect(warnings).toContainEqual(expect.stringMatching(/shared\.less:2:2: DEPRECATED/));
    expect(warnings).toContainEqual(expect.stringContaining("has no matches"));
  });

  it.each([false, true])("traces rules to their lines, in a worker: %s", async (inWorker) => {
    const less = { loader: OURS, options: { additionalData: "\n\n@c: red;", lessOptions: { globalVars: { g: "1" } } } };
    const worker = bundler.name === "webpack" ? [THREAD_LOADER, less] : [{ ...less, parallel: true }];
    const use = [bundler.CssExtractPlugin.loader, "css-loader", ...(inWorker ? worker : [less])];
    const files = {
      "index.js": 'import "./src/a.less";',
      "src/a.less": '@import "../src2/p";\n\n  .entry { color: @c; }',
      "src2/p.less": "\n.part { top: 0; }",
    };
    const config = { devtool: "source-map", plugins: [new bundler.CssExtractPlugin()] };
    const result = await build({ files, rules: [{ test: /\.less$/, use }], config });
    expect(result.trace("main.css", ".entry")).toEqual({
      source: expect.stringMatching(/\/src\/a\.less$/),
      line: 3,
      column: 2,
    });
    expect(result.trace("main.css", ".part")).toEqual({
      source: expect.stringMatching(/\/src2\/p\.less$/),
      line: 2,
      column: 0,
    });
    expect(result.text("main.css.map")).not.toContain(result.project.dir);
  });

  it("recovers from each failure in watch mode, and watches what data-uri() read", async () => {
    const files = { "a.less": '@import "vars"; @import "new"; .a{b:@c}', "vars.less": "", "d.txt": "one" };
    const watcher = await watch(asText(files));
    expect(watcher.result.errors[0]).toContain("wasn't found");
    expect((await watcher.edit({ "new.less": "" })).errors[0]).toContain("@c is undefined");
    expect(await textOf(watcher.edit({ "vars.less": '@c: data-uri("d.txt");' }))).toContain(",one");
    expect(await textOf(watcher.edit({ "d.txt": "two" }))).toContain(",two");
  });

  it("is served from a persistent cache until an import changes", async () => {
    const { files, config } = asText({ "a.less": '@import "b";', "b.less": rule("one") }, {}, OURS, ({ dir }) => {
      const directory = path.join(dir, "../cache");
      const rspack = { type: "persistent", storage: { type: "filesystem", directory } };
      return { cache: bundler.name === "webpack" ? { type: "filesystem", cacheDirectory: directory } : rspack };
    });
    const { project } = await build({ files, config });
    expect((await build({ project, config })).builtModules).toEqual([]);
    expect(await squeezed(build({ project, config, files: { "b.less": rule("two") } }))).toBe(rule("two"));
  });
});
