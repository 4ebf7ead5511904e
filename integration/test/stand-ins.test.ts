// Where the published loader builds without a word, a stand-in major logs, and the plain package says what is wrong.
import { createRequire } from "node:module";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { loaderOfMajor } from "../../packages/loader-test/test/majors.ts";

const MODULES = { modules: { localIdentName: "x_[local]", namedExport: false } };
const NAMED = { modules: { localIdentName: "x_[local]" } };
const OTHER = { "b.css": ".box { top: 0 }" };
const css = (text, message, options = MODULES, files = OTHER) => ["css", 7, "a.css", text, message, options, files];

const CASES = [
  css(':import("./b.css") { gone: icon; } .a { top: 0 }', 'no class or value named "icon"'),
  css(':import("./b.css") { gone: icon; } .a { top: 0 }', 'no class or value named "icon"', NAMED),
  css('.a { composes: gone from "./b.css" }', 'no class or value named "gone"'),
  css('@value gone from "./b.css"; .a { top: gone }', 'no class or value named "gone"'),
  css('@import "./b.css"; .box { top: 1px }', "both generate the name", {
    modules: { localIdentName: "[folder]_[local]" },
  }),
  css(".a { top: 0; &__row { top: 1px } }", 'does not join a suffix to "&"'),
  css(".a { animation: wobble 1s }", 'no @keyframes "wobble"'),
  css(".b { top: 0 } @media print { .a { composes: b } }", "composes holds always"),
  css(Buffer.from('.a { content: "\xe9" }', "latin1"), "is not UTF-8"),
  ["raw", 4, "a.txt", Buffer.from("caf\xe9", "latin1"), "is not UTF-8"],
  ["text-replace", 3, "a.js", 'export default "a OLD";', 'no "replace" option', { search: "OLD" }],
  ["svg-inline", 0.8, "a.svg", 'module.exports = "<svg></svg>"', "already JavaScript"],
  [
    "postcss",
    8,
    "a.js",
    "a{}",
    "must give an object",
    {},
    { "postcss.config.js": 'module.exports = "plugins";' },
    "asset/source",
  ],
];

describe.each(bundlers(import.meta.url))("$name", ({ build, createProject }) => {
  it.each(CASES)(
    "%s-loader %s: %s, %#",
    async (name, major, file, text, message, options = {}, files = {}, type = "javascript/auto") => {
      const project = createProject({
        "index.js": `import value from "./${file}"; export default String(value) + JSON.stringify(value.locals);`,
        [file]: text,
        ...files,
      });
      const logged = [];
      const keepLog = (compiler) =>
        compiler.hooks.done.tap("log", (stats) => {
          for (const { entries } of Object.values(stats.toJson({ all: false, logging: "warn" }).logging))
            logged.push(...entries.map((entry) => entry.message));
        });
      const buildWith = (loader) =>
        build({
          project,
          config: { plugins: [keepLog], module: { rules: [{ test: /[\\/][ab]\.\w+$/, type, loader, options }] } },
        });
      const requireFrom = createRequire(new URL(`../../packages/${name}-loader/`, import.meta.url));
      const published = await buildWith(
        requireFrom.resolve(name === "text-replace" ? "string-replace-loader" : `${name}-loader`),
      );
      const expected = (await published.run()).default;

      const standIn = await buildWith(loaderOfMajor(`${name}-loader`, major));
      expect([published.errors, published.warnings, standIn.errors, standIn.warnings].flat()).toEqual([]);
      expect((await standIn.run()).default.replace(/\s/g, "")).toBe(expected.replace(/\s/g, ""));
      expect(logged.join()).toContain(message);

      const plain = await buildWith(requireFrom.resolve(`@loadwright/${name}-loader`));
      expect([...plain.errors, ...plain.warnings].join()).toContain(message);
    },
  );

  it("markdown-loader 8 renders front matter that is not YAML", async () => {
    const files = { "index.js": 'export { default } from "./a.md";', "a.md": "---\ntitle: a: b\n---\nText" };
    const result = await build({
      files,
      rules: [{ test: /\.md$/, type: "asset/source", loader: loaderOfMajor("markdown-loader", 8) }],
    });
    expect((await result.run()).default).toMatch(/<hr>\s*<h2.*title: a: b<\/h2>\s*<p>Text/);
  });
});
