import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { cssOf, marksOf, OURS, project } from "./fixtures.ts";

const require = createRequire(import.meta.url);

function between(earlier, options, loader, files = {}) {
  const later = `module.exports = (text, map, meta) => JSON.stringify([text, meta.ast.root.first.selector]);`;
  return {
    files: {
      ...project(files).files,
      "earlier.cjs": `const postcss = require("postcss"); module.exports = function (text) { this.callback(null, ${earlier}); };`,
      "later.cjs": later,
    },
    rules: [{ test: /\.css$/, type: "asset/source", use: ["./later.cjs", { loader, options }, "./earlier.cjs"] }],
  };
}

const tree = (version) => `text, null, { ast: { type: "postcss", version: ${version}, root: postcss.parse("b {}") } }`;

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  describe.each([OURS, "postcss-loader"])("%s", (loader) => {
    it.each([
      ["a syntax tree", tree("postcss().version"), ["b {}", "b"]],
      ["the tree of another major", tree('"7.0.39"'), ["a { top: 0 }", "a"]],
      ["an empty string for a map", 'text, ""', ["a { top: 0 }", "a"]],
    ])("takes %s, and hands its own tree on", async (_, earlier, expected) => {
      expect(JSON.parse(await cssOf(build(between(earlier, {}, loader))))).toEqual(expected);
    });

    it("runs a CommonJS config again for a second compiler", async () => {
      onTestFinished(() => void vi.unstubAllEnvs());
      const config = `module.exports = { plugins: [require("./mark.js")({ name: process.env.BRAND })] };`;
      vi.stubEnv("BRAND", "one");
      const first = await build(project({ "postcss.config.js": config }, {}, { loader }));
      expect(await marksOf(first)).toEqual(["one"]);
      vi.stubEnv("BRAND", "two");
      const { rules } = project({}, {}, { loader });
      expect(await marksOf(build({ rules, project: first.project }))).toEqual(["two"]);
    });

    it("takes a whole module for a syntax, and emits no empty asset", async () => {
      const files = {
        "a.css": "a\n  top: 0\n",
        "syntax.cjs": `const { parse, stringify } = require("sugarss"); module.exports = { parse, stringify, default: parse };`,
      };
      const plugins = [(_, result) => void result.messages.push({ type: "asset", file: "empty.css", content: "" })];
      const postcssOptions = ({ rootContext }) => ({ plugins, syntax: `${rootContext}/syntax.cjs` });
      const result = await build(project(files, { postcssOptions }, { loader }));
      expect(await cssOf(result)).toBe(files["a.css"]);
      expect(result.assets).toEqual(["main.js"]);
    });
  });

  it("takes file: URLs for the implementation and a plugin", async () => {
    const urlOf = (name) => pathToFileURL(require.resolve(name)).href;
    const options = { implementation: urlOf("postcss"), postcssOptions: { plugins: [urlOf("postcss-pxtorem")] } };
    expect(await cssOf(build(project({ "a.css": "a { font-size: 32px }" }, options)))).toContain("2rem");
  });
});
