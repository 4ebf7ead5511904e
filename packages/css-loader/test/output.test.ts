import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { buildSheet, CSS, loadSheet, STYLE } from "./setup.ts";

const noBrowser = await skipBrowserTests();

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const extract = (files, options = {}, config = {}) =>
    bundler.build({
      files: { "index.js": 'import "./a.css";', ...files },
      rules: [{ test: /\.css$/, use: [bundler.CssExtractPlugin.loader, { loader: CSS, options }] }],
      config: { plugins: [new bundler.CssExtractPlugin()], ...config },
    });

  it.each([
    "",
    "a{b:c}\n\rd{e:f}",
    'a{content:"`${x}` \\\\ \u2028 é </script>"}',
    "a{b:___CSS_LOADER_URL_REPLACEMENT_0___;*zoom:1;filter:progid:X.Y(a=1);--x:{a:b};--y:}",
    "a{b:hover{c:d} & > e{f:g}}",
  ])("keeps %j as written", async (source) => {
    expect((await loadSheet(bundler, source)).css).toBe(source);
  });

  it("does not take the author's text for a placeholder", async () => {
    const { css } = await loadSheet(bundler, {
      "a.css": "a{b:___CSS_LOADER_URL_REPLACEMENT_0___ url(i.png)}",
      "i.png": "i",
    });
    expect(css).toBe("a{b:___CSS_LOADER_URL_REPLACEMENT_0___ url(http://localhost/i.png)}");
  });

  it("escapes </style", async () => {
    expect((await loadSheet(bundler, 'a{b:"</style>\\</STYLE"}')).css).toBe('a{b:"\\3c /style>\\3c /STYLE"}');
  });

  describe.each(["\n", "\r\n", "\r"])("broken CSS with line ends %j", (eol) => {
    it.each([
      ["a{}\nb{c:d", "2:1", "block is never closed"],
      ["a{}\n}", "2:1", "closes nothing"],
      ["a{\n  b:c\n  d:e}", "2:6", '";" is missing before "d"'],
      ["a{\n  b c}", "2:3", 'Unexpected "b"'],
      ["a{}\n/* b", "2:1", "comment is never closed"],
      ['a{\nb:"c\n}', "2:3", "string is never closed"],
      ["a{\nb:f(c}", "2:4", "bracket is never closed"],
      ["a{\n// b\nc:d}", "2:1", "no // comments"],
      [`\n${"a{".repeat(1001)}`, "2:2001", "nested more than 1000 deep"],
    ])("%#: an error at its place", async (source, place, reason) => {
      const { errors } = await buildSheet(bundler, source.replaceAll("\n", eol));
      expect(errors).toEqual([expect.stringContaining(`a.css:${place}: `)]);
      expect(errors[0]).toContain(reason);
      expect(errors[0]).toMatch(/> 2 \| .*\n.*\^/);
      expect(errors[0]).not.toContain("index.js:");
    });
  });

  it("does not judge text in which it has nothing to rewrite", async () => {
    expect((await loadSheet(bundler, "a{b", { url: false, import: false })).css).toBe("a{b");
  });

  it.each([
    ["UTF-16", Buffer.from('\ufeffa{b:"é"}', "utf16le")],
    ["UTF-8 with a mark", '\ufeffa{b:"é"}'],
    ["the encoding of @charset", Buffer.from('@charset "iso-8859-1";a{b:"é"}', "latin1")],
  ])("decodes %s", async (_, bytes) => {
    expect(await loadSheet(bundler, { "a.css": bytes })).toMatchObject({ css: 'a{b:"é"}', warnings: [] });
  });

  it.skipIf(noBrowser).each(["development", "production"])(
    "non-ASCII text survives extraction on a windows-1252 page, in %s",
    async (mode) => {
      const files = {
        "a.css": '@charset "UTF-8";@import "./b.css";/* é */.é::before{content:"é\\é😀a"}',
        "b.css": ".b{color:red}",
      };
      const page = await (
        await extract(files, {}, { mode })
      ).open({ charset: "windows-1252", body: '<p class="&eacute;"></p>' });
      expect(await page.style("p", "content", "::before")).toBe('"éé😀a"');
    },
  );

  it("refuses more escapes than it can hold", async () => {
    const { errors } = await extract({ "a.css": `a{b:"${"é".repeat(1_000_001)}"}` });
    expect(errors.join()).toContain("a.css has more than 1,000,000 characters that must be escaped");
  });

  it("exports a string", async () => {
    const { list } = await loadSheet(
      bundler,
      { "a.css": '@import "b.css" print;a{}', "b.css": "b{}" },
      { exportType: "string" },
    );
    expect(list).toBe("@media print {b{}}a{}");
  });

  it.skipIf(noBrowser)("exports a CSSStyleSheet", async () => {
    const files = {
      "index.js": 'import sheet from "./a.css"; document.adoptedStyleSheets = [sheet];',
      "a.css": "body{color:green}",
    };
    const page = await (await buildSheet(bundler, files, { exportType: "css-style-sheet" })).open();
    expect(await page.style("body", "color")).toBe("rgb(0, 128, 0)");
  });

  it.each([STYLE, "style-loader"])("works under %s, with options as a query", async (style) => {
    const result = await bundler.build({
      files: { "index.js": 'export * from "./a.css";', "a.css": '@import "b.css" print;.a{top:0}', "b.css": "b{}" },
      rules: [{ test: /\.css$/, use: [style, `${CSS}?modules&importLoaders=1`] }],
    });
    const { exports, document } = await result.runInDom();
    expect(document.head.textContent).toBe(`@media print {b{}}.${exports.a}{top:0}`);
  });

  it("takes the quotes off an asset's URL", async () => {
    const files = {
      "a.css": "a{b:url(i.svg)}",
      "i.svg": "",
      "quote.cjs": `module.exports = () => 'module.exports = "\\'/i.svg\\'"';`,
    };
    const rules = [{ test: /\.svg$/, loader: "./quote.cjs" }];
    expect((await loadSheet(bundler, files, { esModule: false }, { rules })).css).toBe("a{b:url(/i.svg)}");
  });

  it("gives a list that takes more sheets as the published loader's does", async () => {
    const files = {
      "index.js": `import a from "./a.css"; import b from "./b.css";
        a.i(b, "print", false, "top: 0", "x"); a.i(b, "", true); a.i("c{}"); a.i("c{}", "", true);
        export default [String(a), a.map((item) => item.slice(1))];`,
      "a.css": "a{}",
      "b.css": "b{}",
    };
    const [ours, published] = await Promise.all(
      [CSS, "css-loader"].map(
        async (loader) => (await (await buildSheet(bundler, files, {}, { loader })).run()).default,
      ),
    );
    expect(ours[0]).toBe("a{}@supports (top: 0) {@media print {@layer x {b{}}}}c{}c{}");
    expect(JSON.stringify(ours)).toBe(JSON.stringify(published));
  });

  it("exports names that cannot be variables, beside a URL", async () => {
    const keys = ["URL", "a-b", "class", "module", "ok", "undefined"];
    const files = { "a.css": `.${keys.join(",.")}{top:url(i.png)}`, "i.png": "i" };
    const { names } = await loadSheet(bundler, files, { modules: { localIdentName: "[local]" } });
    expect(names).toEqual(Object.fromEntries(keys.map((key) => [key, key])));
  });

  it.each([{}, { namedExport: false }])("gives an extraction plugin the names of a module with %j", async (modules) => {
    const files = {
      "index.js": 'import * as a from "./a.css"; import * as b from "./b.css"; export default [a, b];',
      "a.css": ".z{}.a{}",
      "b.css": '.b{composes:z from "./a.css"}',
    };
    const result = await extract(files, { modules: { ...modules, localIdentName: "[local]" } });
    const names = (await result.run()).default.map((all) => ({ ...(all.default ?? all) }));
    expect(JSON.parse(JSON.stringify(names))).toEqual([{ a: "a", z: "z" }, { b: "b z" }]);
    expect(result.text("main.css").match(/\.\w\{/g)).toEqual([".z{", ".a{", ".b{"]);
  });

  it("names defaultExport when an extracted module's default is imported, and only then", async () => {
    const sheet = { "a.module.css": ".a{}" };
    const missed = await extract({ ...sheet, "index.js": 'import s from "./a.module.css"; export default s.a;' });
    expect([...missed.errors, ...missed.warnings].join()).toMatch(
      /"\.\/a\.module\.css" has no default.*defaultExport: true/,
    );
    const named = await extract({ ...sheet, "index.js": 'export { a } from "./a.module.css";' });
    expect([...named.errors, ...named.warnings]).toEqual([]);
  });

  it("names a wrong nested option and a wrong value", async () => {
    const misspelt = await buildSheet(bundler, "", { modules: { localIdentNam: "" } });
    expect((bundler.name === "rspack" ? misspelt.warnings : misspelt.errors)[0]).toContain(
      'Did you mean "modules.localIdentName"?',
    );
    expect((await buildSheet(bundler, "", { exportType: "strnig" })).errors[0]).toContain(
      'must be "array" | "string" | "css-style-sheet", but it is \'strnig\'. Did you mean "string"?',
    );
  });

  describe("source maps", () => {
    it("trace extracted rules to their files, through renaming, values and escapes", async () => {
      const files = {
        "a.css":
          '@import "b.css";\n@value gap: 10px;\n.first { content: "é"; top: gap; left: 1px }\n\n  .second { right: 2px }',
        "b.css": "\n.other { bottom: 3px }",
      };
      const result = await extract(files, { modules: true }, { devtool: "source-map" });
      expect(result.trace("main.css", "left: 1px")).toMatchObject({
        source: expect.stringMatching(/\/a\.css$/),
        line: 3,
        column: 33,
      });
      expect(result.trace("main.css", "right: 2px")).toMatchObject({ line: 5, column: 12 });
      expect(result.trace("main.css", "bottom: 3px")).toMatchObject({
        source: expect.stringMatching(/\/b\.css$/),
        line: 2,
        column: 9,
      });
      expect(result.text("main.css.map") + result.text("main.js")).not.toContain(result.project.dir);
    });

    it("follow a sourceMappingURL comment, which is removed", async () => {
      const map = { version: 3, sources: ["../src/a.scss"], names: [], mappings: "AAIA" };
      const files = { "a.css": "a{}\n/*# sourceMappingURL=maps/a.map */", "maps/a.map": JSON.stringify(map) };
      const [[, css, , traced]] = (await loadSheet(bundler, files, { sourceMap: true })).list;
      expect(css).toBe("a{}");
      expect(originalPositionFor(new TraceMap(JSON.stringify(traced)), { line: 1, column: 0 })).toMatchObject({
        source: expect.stringContaining("src/a.scss"),
        line: 5,
      });
    });

    it("have no source text under a nosources devtool", async () => {
      const mapUnder = async (devtool) => (await loadSheet(bundler, "a{}", {}, { config: { devtool } })).list[0][3];
      expect(await mapUnder("nosources-source-map")).not.toHaveProperty("sourcesContent");
      expect(await mapUnder("source-map")).toHaveProperty("sourcesContent", ["a{}"]);
    });

    it("are refused for a file of millions of lines", async () => {
      const { errors } = await buildSheet(bundler, "\n".repeat(3_000_001), { sourceMap: true });
      expect(errors).toEqual([expect.stringContaining("a.css has more than 3,000,000 lines")]);
    });

    it("are made only when asked for", async () => {
      expect((await loadSheet(bundler, "a{}")).list[0][3]).toBeUndefined();
    });
  });
});
