import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { buildSheet, CSS, loadSheet, STYLE } from "./setup.ts";

const rows = (list) =>
  Array.from(list, ([, css, media, , supports, layer]) => [css, media || "", supports ?? "", layer]);
const marker = (text) => `module.exports = (css) => css + "/*${text}*/";`;

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  it("finds files, packages by their style field and condition, and root paths", async () => {
    const { css } = await loadSheet(bundler, {
      "a.css": '@import "b";@IMPORT url(./c%20d.css);@import "~field";@import url("cond");@import "/deep/e.css";a{}',
      "b.css": "b{}",
      "c d.css": "c{}",
      "deep/e.css": "e{}",
      "node_modules/field/package.json": '{"main":"x.js","style":"s.css"}',
      "node_modules/field/s.css": "field{}",
      "node_modules/cond/package.json": '{"exports":{"style":"./s.css","default":"./x.js"}}',
      "node_modules/cond/s.css": "cond{}",
    });
    expect(css).toBe("b{}c{}field{}cond{}e{}a{}");
  });

  it("nests conditions as the published loader does", async () => {
    const files = {
      "a.css":
        '@import "b.css" layer(x) supports(display: grid) PRINT;@import "c.css" layer;@import url(//x.test/a.css) print;a{}',
      "b.css": '@import "c.css" layer(y) supports(top: 0) (min-width: 1px);@import "c.css";b{}',
      "c.css": "c{}",
    };
    const [ours, published] = await Promise.all([
      loadSheet(bundler, files),
      loadSheet(bundler, files, {}, { loader: "css-loader" }),
    ]);
    expect(rows(ours.list)).toHaveLength(6);
    expect(rows(ours.list)).toEqual(rows(published.list));
    expect(ours.css.replace(/\s/g, "")).toBe(published.css.replace(/\s/g, ""));
  });

  it("keeps the case of a layer's name, and a layer order that is declared before the imports", async () => {
    const { css } = await loadSheet(bundler, {
      "a.css": '@layer Base, top;@import "b.css" layer(top);@import "b.css" layer(Base);',
      "b.css": "b{}",
    });
    expect(css).toBe("@layer Base, top;@layer top {b{}}@layer Base {b{}}@layer Base, top;");
  });

  it("asks the filter, and leaves what it refuses", async () => {
    const seen = [];
    const filter = (url, media, _, supports, layer) => seen.push([url, media, supports, layer]) && url !== "x.css";
    const files = { "a.css": '@import "x.css" layer(l) supports(a:b) print;@import "b.css";', "b.css": "b{}" };
    expect((await loadSheet(bundler, files, { import: { filter } })).css).toBe(
      'b{}@import "x.css" layer(l) supports(a:b) print;',
    );
    expect(seen.slice(0, 2)).toEqual([
      ["x.css", "print", "a:b", "l"],
      ["b.css", undefined, undefined, undefined],
    ]);
  });

  it("leaves an ignored import to the browser", async () => {
    expect((await loadSheet(bundler, '/* webpackIgnore: true */@import "x.css";')).css).toContain(
      "@import url(x.css);",
    );
  });

  it("reports a missing file as told", async () => {
    const source = '\n@import "./absent.css";a{}';
    expect((await buildSheet(bundler, source)).errors).toEqual([
      expect.stringContaining('a.css:2:1: Cannot find "./absent.css"'),
    ]);
    const warned = await loadSheet(bundler, source, { import: { onMissing: "warn" } });
    expect([warned.css, warned.warnings]).toEqual([source, [expect.stringContaining("a.css:2:1")]]);
    const ignored = await loadSheet(bundler, source, { import: { onMissing: "ignore" } });
    expect([ignored.css, ignored.warnings]).toEqual([source, []]);
  });

  it("warns of an @import that names no file", async () => {
    expect((await loadSheet(bundler, "@import foo;")).warnings).toEqual([
      expect.stringContaining("a.css:1:1: This @import names no file"),
    ]);
  });

  it.each([
    [0, "b{}"],
    [1, "b{}/*1*/"],
    ["auto", "b{}/*2*//*1*/"],
  ])("importLoaders: %s", async (importLoaders, expected) => {
    const result = await bundler.build({
      files: {
        "index.js": 'export { default } from "./a.css";',
        "a.css": '@import "b.css";',
        "b.css": "b{}",
        "1.cjs": marker(1),
        "2.cjs": marker(2),
      },
      rules: [{ test: /\.css$/, use: [{ loader: CSS, options: { importLoaders } }, "./1.cjs", "./2.cjs"] }],
    });
    expect((await result.run()).default[0][1]).toBe(expected);
  });

  describe.each([true, false])("a cycle with esModule: %s", (esModule) => {
    const files = {
      "index.js": 'import "./a.css";',
      "a.css": '@import "b.css";@import "c.css";@import "a.css";a{}',
      "b.css": '@import "a.css";b{}',
      "c.css": "c{}",
      "same.cjs": marker(""),
    };
    const chain = [{ loader: CSS, options: { esModule } }, "./same.cjs"];

    it("is injected once", async () => {
      const result = await bundler.build({ files, rules: [{ test: /\.css$/, use: [STYLE, ...chain] }] });
      expect((await result.runInDom()).document.head.textContent).toBe("b{}c{}a{}/**/");
    });

    it("is extracted once", async () => {
      const { CssExtractPlugin } = bundler;
      const result = await bundler.build({
        files,
        rules: [{ test: /\.css$/, use: [CssExtractPlugin.loader, ...chain] }],
        config: { plugins: [new CssExtractPlugin()] },
      });
      expect(result.text("main.css").match(/\b[abc]\{\}/g)).toEqual(["b{}", "c{}", "a{}"]);
    });
  });
});
