import { MAX_COMPILED_BYTES } from "@loadwright/loader-kit";
import { bundlers } from "@loadwright/loader-test";
import { parse } from "acorn";
import { describe, expect, it } from "vitest";
import { OURS, project, say, valueOf, withBabel8 } from "./fixtures.ts";

const IE_11 = { targets: "ie 11", presets: ["@babel/preset-env"] };

describe.each(bundlers(import.meta.url))("$name", ({ build, createProject }) => {
  it("builds lodash-es for IE 11", async () => {
    const entry = `
      import _ from "lodash-es";
      class Basket { #items = [3, 1, 2]; get sorted() { return _.sortBy([...this.#items]); } }
      const { a, ...rest } = _.merge({ a: { b: 1 } }, { a: { c: 2 }, d: 2 ** 3 });
      export default [
        new Basket().sorted, a, rest, _.camelCase("déjà vu"), _.template("hi <%= x %>")({ x: 1 }),
        _([1, 2, 3, 4]).filter((n) => n % 2).map((n) => \`#\${n}\`).value(), _.isEqual(_.cloneDeep(new Map([[1, a]])), new Map([[1, a]])),
      ];`;
    const result = await build(project({ "index.js": entry }, IE_11, { config: { target: ["web", "es5"] } }));
    expect(result.warnings).toEqual([]);
    expect(result.builtModules.length).toBeGreaterThan(600);
    expect(() => parse(result.text("main.js"), { ecmaVersion: 5 })).not.toThrow();
    expect(await valueOf(result)).toEqual([[1, 2, 3], { b: 1, c: 2 }, { d: 8 }, "dejaVu", "hi 1", ["#1", "#3"], true]);
  });

  it("compiles TypeScript and JSX", async () => {
    const files = {
      "index.js": 'export { default } from "./a.tsx";',
      "a.tsx":
        "enum Size { Big = 2 }\nconst h = (...parts: unknown[]) => parts;\nexport default <p n={Size.Big}>hi</p>;",
    };
    const presets = ["@babel/preset-typescript", ["@babel/preset-react", { pragma: "h" }]];
    expect(await valueOf(build(project(files, { presets })))).toEqual(["p", { n: 2 }, "hi"]);
  });

  it("leaves ES modules to the bundler, for tree shaking and code splitting", async () => {
    const files = {
      "index.js": 'import { used } from "./a.js"; export default used(); export const later = () => import("./b.js");',
      "a.js": 'export const used = () => "KEPT"; export const unused = () => "DROPPED";',
      "b.js": 'export default "LATER";',
    };
    const result = await build(project(files, IE_11, { config: { mode: "production" } }));
    expect(result.text("main.js")).toContain("KEPT");
    expect(result.text("main.js")).not.toMatch(/DROPPED|LATER/);
  });

  it.each([
    ["preset-env", IE_11],
    ["sourceMap: false", { ...IE_11, sourceMap: false }],
    ["inline maps", { ...IE_11, sourceMaps: "inline" }],
    ["an ignored file", { ...IE_11, ignore: ["./index.js"] }],
    ["envName and overrides", { envName: "x", env: { x: say("env") }, overrides: [{ test: /index/, ...IE_11 }] }],
  ])("gives the bundle and map that babel-loader gives for %s", async (_, options) => {
    const files = { "index.js": 'export * as all from "./a.js";\nexport default async () => "say";', "a.js": "" };
    const config = { devtool: "source-map" };
    const ours = await build(project(files, options, { config }));
    const theirs = await build(project(files, options, { config, loader: "babel-loader" }));
    expect([...ours.errors, ...ours.warnings]).toEqual([]);
    expect(ours.text("main.js")).toBe(theirs.text("main.js"));
    expect(ours.sourceMap("main.js")).toEqual(theirs.sourceMap("main.js"));
  });

  it.each(["web", "node", ["web", "es5"]])(
    "describes itself as babel-loader does for the target %j",
    async (target) => {
      const files = {
        "babel.config.js": `module.exports = (api) => ({ plugins: [["./say.cjs", { word: api.caller(JSON.stringify) }]] });`,
      };
      const said = (loader) =>
        valueOf(build(project(files, { caller: { name: "x", own: 1 } }, { loader, config: { target } })));
      expect(await said(OURS)).toContain('"supportsStaticESM":true');
      expect(await said(OURS)).toBe(await said("babel-loader"));
    },
  );

  it("uses the project's own Babel 8", async () => {
    const home = withBabel8(createProject());
    const files = {
      "index.js": 'export default ((text) => text)("say");',
      "babel.config.mjs": `export default (api) => (api.cache(true), { plugins: [["./say.cjs", { word: api.version }]] });`,
    };
    const options = { ...IE_11, cacheDirectory: true };
    const result = await build({ ...project(files, options), project: home });
    expect(await valueOf(result)).toMatch(/^say 8\./);
    expect(result.text("main.js")).toContain("function (text)");
    const broken = await build({ ...project({ "index.js": "let a;\nlet a;" }, options), project: home });
    expect(broken.errors).toEqual([expect.stringContaining("index.js:2:5: Identifier 'a' has already been declared")]);
  });

  describe("source maps", () => {
    const files = { "index.js": "/*HEAD*/\nexport default () => 'MARK';" };
    const addLines = {
      loader: "@loadwright/text-replace-loader",
      options: { search: "/*HEAD*/", replace: "// 1\n// 2\n// 3" },
    };
    const config = { devtool: "source-map" };

    it.each(["earlier", "later"])("lead to the author's line when an %s loader adds lines", async (when) => {
      const result = await build(project(files, IE_11, { config, [when]: [addLines] }));
      expect(result.trace("main.js", "'MARK'")).toMatchObject({ line: 2, column: 21 });
    });

    it("place an error at the author's line", async () => {
      const result = await build(project({ "index.js": "/*HEAD*/\nlet a, a;" }, {}, { config, earlier: [addLines] }));
      expect(result.errors).toEqual([expect.stringMatching(/index\.js:2:8: [^]*> 2 \| let a, a;/)]);
    });

    it("may name a file: URL that is no path on this system", async () => {
      const map = { version: 3, sources: ["file://buildbox/a.ts"], sourcesContent: ["a"], names: [], mappings: "AAAA" };
      const mapping = `module.exports = function (text) { this.callback(null, text, ${JSON.stringify(map)}); };`;
      const buildOf = (text) =>
        build(project({ "index.js": text, "map.cjs": mapping }, {}, { config, earlier: ["./map.cjs"] }));
      expect((await buildOf("console.log();")).sourceMap("main.js").sources.join()).toContain("buildbox/a.ts");
      expect((await buildOf("let a, a;")).errors).toEqual([expect.stringContaining("has already been declared")]);
    });

    it("follow and watch a map that the file links to", async () => {
      const map = { version: 3, sources: ["first.ts"], sourcesContent: [""], names: [], mappings: "AASA" };
      const linked = { "index.js": "console.MARK;\n//# sourceMappingURL=a.map", "a.map": JSON.stringify(map) };
      const result = await build(project(linked, {}, { config }));
      expect(result.trace("main.js", "console.MARK")).toMatchObject({
        source: expect.stringContaining("first.ts"),
        line: 10,
      });
      expect(result.dependencies.files).toContain(result.project.path("a.map"));
    });
  });

  it.each([
    ["ignore", { ignore: [/vendor\.js$/] }, {}],
    ["only", { only: ["./index.js"] }, {}],
    [".babelignore", {}, { ".babelignore": "vendor.js" }],
    [
      "a config hook",
      (dir) => ({ customize: `${dir}/hooks.cjs` }),
      { "hooks.cjs": "module.exports = () => ({ config: ({ options }) => ({ ...options, ignore: [/vendor/] }) });" },
    ],
  ])("has no limit for a file that %s leaves alone", async (_, options, more) => {
    const files = { "index.js": 'import "./vendor.js"; export default 1;', ...more };
    const later = ["./shorten.cjs"];
    files["shorten.cjs"] = "module.exports = (text) => text.slice(0, 100);";
    files["vendor.js"] = " ".repeat(MAX_COMPILED_BYTES + 1);
    expect(await valueOf(build(project(files, options, { later })))).toBe(1);
  });

  const refuse = () => ({
    visitor: {
      DebuggerStatement(node) {
        throw node.buildCodeFrameError("No debugger");
      },
    },
  });

  it.each([
    ["a syntax error", "a;\r\nb = ;", {}, /index\.js:2:5: Unexpected token\n[^]*> 2 \| b = ;/],
    ["syntax that needs a preset", "<p />", {}, /index\.js:1:1: Support for[^]*> 1 \|[^]*@babel\/preset-react/],
    ["a plugin's error", "a;\n\tb; debugger;", { plugins: [refuse] }, /index\.js:2:5: No debugger\n/],
    ["a missing preset", "", { presets: ["absent"] }, /babel-preset-absent/],
    ["an option that Babel does not know", "", { preset: [] }, /Unknown option: \.preset/],
    ["a wrong option of the loader", "", { cacheDirectory: 2 }, /"cacheDirectory" must be boolean \| string/],
    ["deep nesting", "[".repeat(100_000), {}, /index\.js.*(?:nested too deeply)/],
  ])("explains %s", async (_, source, options, message) => {
    const { errors } = await build(project({ "index.js": source }, options));
    expect(errors).toEqual([expect.stringMatching(message)]);
    expect(errors[0]).not.toMatch(/^\s*at .*:\d+|Require stack/m);
    expect(errors[0].match(/^> /gm)?.length ?? 0).toBeLessThan(2);
  });

  it.each([
    ["UTF-8 with a mark", '\ufeffexport default "é";'],
    ["windows-1252", Buffer.from('export default "é";', "latin1")],
    ["UTF-16 without a mark", Buffer.from('export default "é";', "utf16le")],
    ["UTF-16", Buffer.from('\ufeffexport default "é";', "utf16le")],
  ])("reads %s from a file with an odd name", async (_, content) => {
    const files = { "index.js": 'export { default } from "./日本 5% (1)/é.js";', "日本 5% (1)/é.js": content };
    expect(await valueOf(build(project(files, IE_11)))).toBe("é");
  });
});
