import { createRequire } from "node:module";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { cssOf, marker, marksOf, OURS, project } from "./fixtures.ts";

const require = createRequire(import.meta.url);
const pxtorem = require("postcss-pxtorem");
const sugarss = require("sugarss");
const mark = (name) => ({ postcssPlugin: name, Once: (root) => void root.append({ selector: `.${name}` }) });

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  describe("gives what postcss-loader gives", () => {
    const sheet = { "a.css": "a { font-size: 32px; user-select: none }" };
    const indented = { "a.css": "a\n  top: 0\n" };
    const inFile = { ...sheet, ".postcssrc.json": '{ "plugins": { "postcss-pxtorem": { "rootValue": 8 } } }' };
    const rem = { rootValue: 32 };

    it.each([
      ["a name", sheet, { plugins: ["postcss-pxtorem"] }, "2rem"],
      ["a path", sheet, { plugins: [require.resolve("postcss-pxtorem")] }, "2rem"],
      ["a name with options", sheet, { plugins: [["postcss-pxtorem", rem]] }, "1rem"],
      ["a map", sheet, { plugins: { "postcss-pxtorem": rem, autoprefixer: false } }, "1rem"],
      ["a map in a list", sheet, { plugins: [{ "postcss-pxtorem": rem }] }, "1rem"],
      ["an instance among empty entries", sheet, { plugins: [false, pxtorem(rem), null] }, "1rem"],
      ["a creator", sheet, { plugins: [pxtorem] }, "2rem"],
      ["a processor", sheet, { plugins: [require("postcss")([pxtorem(rem)])] }, "1rem"],
      ["a function", sheet, ({ resourcePath }) => ({ plugins: [resourcePath.endsWith("a.css") && pxtorem] }), "2rem"],
      ["browserslist", { ...sheet, ".browserslistrc": "safari 12" }, { plugins: ["autoprefixer"] }, "-webkit-user"],
      ["a config file", inFile, undefined, "4rem"],
      ["options over the file's", inFile, { plugins: [["postcss-pxtorem", rem]] }, "1rem"],
      ["a plugin of the file turned off", inFile, { plugins: { "postcss-pxtorem": false } }, "32px"],
      ["false for the list", inFile, { plugins: false }, "4rem"],
      ["false for a plugin's options", sheet, { plugins: [["postcss-pxtorem", false]] }, "2rem"],
      ["an empty path for the config", inFile, { config: "" }, "32px"],
      ["config: false", inFile, { config: false }, "32px"],
      ["config: false on a function", inFile, Object.assign(() => ({}), { config: false }), "32px"],
      ["a parser's name", indented, { parser: "sugarss" }, "a {\n  top: 0"],
      ["a parser function", indented, { parser: sugarss.parse }, "a {\n  top: 0"],
      ["a stringifier", { "a.css": "a {\n  top: 0\n}" }, { stringifier: "sugarss" }, "a\n  top: 0"],
      ["a syntax", indented, { syntax: sugarss }, "a\n  top: 0"],
      ["an inline map", sheet, { plugins: [pxtorem], map: true }, "sourceMappingURL=data:"],
      ["an empty file", { "a.css": "" }, { plugins: [pxtorem] }, ""],
    ])("for %s", async (_, files, postcssOptions, expected) => {
      const ours = await build(project(files, { postcssOptions }));
      expect(ours.warnings).toEqual([]);
      expect(await cssOf(ours)).toContain(expected);
      expect(await cssOf(ours)).toBe(
        await cssOf(build(project(files, { postcssOptions }, { loader: "postcss-loader" }))),
      );
    });

    it.each([OURS, "postcss-loader"])("for execute, with %s", async (loader) => {
      const files = {
        "index.js": 'export { default } from "./a.style.js";',
        "a.style.js": 'module.exports = { a: { color: module.require("./color.js"), height: 5 } };',
        "color.js": 'module.exports = "red";',
      };
      const css = await cssOf(
        build(project(files, { execute: true, postcssOptions: { parser: "postcss-js" } }, { loader })),
      );
      expect(css).toBe("a {\n    color: red;\n    height: 5px\n}");
    });
  });

  it("runs the config file's plugins before the loader's", async () => {
    const files = { "postcss.config.js": `module.exports = { plugins: [${marker("file")}] };` };
    const result = build(project(files, { postcssOptions: { plugins: [mark("one"), mark("two")] } }));
    expect(await marksOf(result)).toEqual(["file", "one", "two"]);
  });

  it("gives a creator the options that it is paired with", async () => {
    const postcssOptions = { plugins: [[pxtorem, { rootValue: 4 }]] };
    expect(await cssOf(build(project({ "a.css": "a { font-size: 8px }" }, { postcssOptions })))).toContain("2rem");
  });

  it("calls a plugins function, and only warns if that fails", async () => {
    expect(await marksOf(build(project({}, { postcssOptions: { plugins: () => [mark("a")] } })))).toEqual(["a"]);
    const result = await build(project({}, { postcssOptions: { plugins: () => [require("postcss-absent")] } }));
    expect(await marksOf(result)).toEqual([]);
    expect(result.warnings).toEqual([expect.stringContaining("Cannot find module 'postcss-absent'")]);
  });

  it("heeds the config that an options function returns", async () => {
    const files = { "postcss.config.js": `module.exports = { plugins: [${marker("file")}] };` };
    expect(await marksOf(build(project(files, { postcssOptions: () => ({ config: false }) })))).toEqual([]);
  });

  it("loads a plugin that exports only for import", async () => {
    const files = {
      "node_modules/esm-only/package.json": '{ "type": "module", "exports": { "import": "./main.js" } }',
      "node_modules/esm-only/main.js": `await 0; export default ${marker("esm")};`,
    };
    expect(await marksOf(build(project(files, { postcssOptions: { plugins: ["esm-only"] } })))).toEqual(["esm"]);
  });

  it("uses the implementation that it is given", async () => {
    const files = { "own.js": `module.exports = (plugins) => require("postcss")([...plugins, ${marker("path")}]);` };
    expect(await marksOf(build(project(files, { implementation: "./own.js" })))).toEqual(["path"]);
    const implementation = (plugins) => require("postcss")([...plugins, mark("function")]);
    expect(await marksOf(build(project({}, { implementation })))).toEqual(["function"]);
  });

  it.each([
    [{ implementation: "postcss-absent" }, "npm install --save-dev postcss-absent"],
    [
      { postcssOptions: { plugins: ["@absent/plugin/deep"] } },
      /plugin "@absent\/plugin\/deep".*--save-dev @absent\/plugin$/,
    ],
    [{ postcssOptions: { parser: "./absent.js" } }, 'parser "./absent.js" was not found'],
    [{ postcssOptions: { plugins: "autoprefixer" } }, '"plugins" must be an array or an object'],
    [{ postcssOptions: { config: "absent.js" } }, "No PostCSS config was found at absent.js"],
    [{ postcssOptions: { config: 1 } }, 'the option "postcssOptions" must be'],
  ])("explains %j", async (options, message) => {
    const { errors } = await build(project({}, options));
    expect(errors).toEqual([
      expect.stringMatching(typeof message === "string" ? message.replace("?", "\\?") : message),
    ]);
    expect(errors[0]).not.toMatch(/\bat .*:\d+/);
  });

  it("names the option that a misspelt one means", async () => {
    const { errors, warnings } = await build(project({}, { postcssOption: {} }));
    expect([...errors, ...warnings]).toEqual([expect.stringContaining('Did you mean "postcssOptions"?')]);
  });

  it.each([
    ["UTF-8 with a mark", '\ufeffa { content: "é" }'],
    ["UTF-16", Buffer.from('\ufeffa { content: "é" }', "utf16le")],
    ["a declared code page", Buffer.from('@charset "windows-1252";\r\na { content: "é" }', "latin1")],
  ])("reads %s", async (_, content) => {
    const result = await build(project({ "a.css": content }));
    expect(result.warnings).toEqual([]);
    expect(await cssOf(result)).toContain('a { content: "é" }');
  });
});
