import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { everyFile, everyRule, expectEveryResult } from "./every-loader.ts";
import { backgroundWidth, BLUE, CSS, cssOf, delivery, expectClean, GREEN, ours, STYLE, svg } from "./setup.ts";

const noBrowser = await skipBrowserTests();
const WITH_IMAGE = {
  "index.js": 'import "./a.css";',
  "a.css": "p { color: green; background: url(a.svg) }",
  "a.svg": svg(1),
};

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  it.each([
    ["injected", { devtool: "eval" }],
    ["injected", { devtool: "eval-source-map", target: ["web", "es5"] }],
    ["injected", { mode: "production" }],
    ["extracted", { mode: "production" }],
    ["extracted", { devtool: "eval" }],
  ])("runs every loader, %s, with %j", async (how, config) => {
    await expectEveryResult(await bundler.build({ files: everyFile(), ...everyRule(bundler, how, config) }));
  });

  it.each([true, false])("takes inline requests, with a rule for CSS: %s", async (hasRule) => {
    const result = await bundler.build({
      files: {
        "index.js": `
          import "!!${STYLE}!${CSS}!@loadwright/sass-loader!./b.scss";
          import "!${STYLE}?injectType=singletonStyleTag!${CSS}!./a.css";
          export { default as raw } from "!!@loadwright/raw-loader!./a.css";
          export { default as text } from "!${CSS}?exportType=string!./a.css";
          export { default as compiled } from "!@loadwright/raw-loader!@loadwright/sass-loader!./b.scss";`,
        "a.css": '@import "./c.css";.a{top:0}',
        "b.scss": ".b { top: 1px + 1px }",
        "c.css": ".c{top:0}",
      },
      rules: hasRule ? [{ test: /\.css$/, use: [STYLE, CSS] }] : [],
    });
    expectClean(result);
    expect({ ...(await result.runInDom()).exports }).toEqual({
      raw: '@import "./c.css";.a{top:0}',
      text: ".c{top:0}.a{top:0}",
      compiled: ".b {\n  top: 2px;\n}",
    });
    expect((await cssOf(result)).match(/\.\w/g)).toEqual([".b", ".c", ".a"]);
  });

  it("follows oneOf, resourceQuery and enforce", async () => {
    const result = await bundler.build({
      files: {
        "index.js": `import "./a.css";
          export { default as raw } from "./a.css?raw";
          export { default as text } from "./a.css?inline";
          export { a } from "./a.css?module";`,
        "a.css": '@import "./b.css";.a{top:TOP}',
        "b.css": ".b{top:0}",
      },
      rules: [
        { test: /\.css$/, enforce: "pre", use: [ours("text-replace", { search: "TOP", replace: "1px" })] },
        {
          test: /\.css$/,
          oneOf: [
            { resourceQuery: /raw/, use: [ours("raw")] },
            { resourceQuery: /inline/, use: [ours("css", { exportType: "string" })] },
            { resourceQuery: /module/, use: [STYLE, ours("css", { modules: { localIdentName: "x-[local]" } })] },
            { use: [STYLE, CSS] },
          ],
        },
      ],
    });
    expectClean(result);
    expect({ ...(await result.runInDom()).exports }).toEqual({
      raw: '@import "./b.css";.a{top:1px}',
      text: ".b{top:0}.a{top:1px}",
      a: "x-a",
    });
    expect((await cssOf(result)).match(/\.[\w-]+/g)).toEqual([".b", ".a", ".x-b", ".x-a"]);
  });

  it("leaves a missing @import as written beside externals that are a function", async () => {
    const result = await bundler.build({
      files: { "index.js": 'import "./a.css";', "a.css": '@import "./gone.css";' },
      rules: [{ test: /\.css$/, use: [STYLE, ours("css", { import: { onMissing: "ignore" } })] }],
      config: { externals: [(_, done) => done()] },
    });
    expectClean(result);
    expect(await cssOf(result)).toContain("gone.css");
  });

  it("injects each of the CSS Modules that a tool makes from one file", async () => {
    const virtual = (top) => `./${top}.module.css!=!@loadwright/text-replace-loader?search=TOP&replace=${top}!./a.txt`;
    const result = await bundler.build({
      files: { "index.js": `import "${virtual("1px")}"; import "${virtual("2px")}";`, "a.txt": ".a { top: TOP }" },
      rules: [{ test: /\.css$/, use: [STYLE, CSS] }],
    });
    expectClean(result);
    expect((await cssOf(result)).match(/\dpx/g)).toEqual(["1px", "2px"]);
  });

  it("takes a data URI as a module", async () => {
    const result = await bundler.build({
      files: { "index.js": 'import "data:text/css,.a{top:1px}"; import "data:text/css,.b{top:2px}";' },
      rules: [{ mimetype: "text/css", type: "javascript/auto", use: [STYLE, CSS] }],
      config: { devtool: "source-map" },
    });
    expectClean(result);
    expect((await cssOf(result)).match(/top:\dpx/g)).toEqual(["top:1px", "top:2px"]);
  });

  it("takes style-loader as a post loader", async () => {
    const result = await bundler.build({
      files: { "index.js": 'import "./a.css";', "a.css": ".a{top:0}" },
      rules: [
        { test: /\.css$/, enforce: "post", loader: STYLE },
        { test: /\.css$/, loader: CSS },
      ],
    });
    expect(await cssOf(result)).toBe(".a{top:0}");
  });

  describe.each(["injected", "extracted"])("%s", (how) => {
    it.skipIf(noBrowser).each([
      ["an asset module", {}, []],
      ["file-loader", {}, [{ test: /\.svg$/, use: [ours("file", { name: "img/[name].[ext]" })] }]],
      ["url-loader", {}, [{ test: /\.svg$/, use: [ours("url", { limit: 1, esModule: false })] }]],
      ["an asset module, as ES modules", { module: true }, []],
      ["file-loader, as ES modules", { module: true }, [{ test: /\.svg$/, use: [ours("file")] }]],
    ])("loads the image of %s with publicPath auto", async (_, output, rules) => {
      const { first, plugins } = delivery(bundler, how, { filename: "css/deep/[name].css" });
      const result = await bundler.build({
        files: WITH_IMAGE,
        rules: [{ test: /\.css$/, use: [first, CSS] }, ...rules],
        config: { plugins, output: { ...output, publicPath: "auto", filename: "js/[name].js" } },
      });
      expectClean(result);
      const page = await result.open({ body: "<p>a</p>" });
      expect(await backgroundWidth(page, "p")).toBe(1);
      expect(page.problems).toEqual([]);
    });

    it("keeps what is used, in order, when the package has no side effects", async () => {
      const { first, plugins } = delivery(bundler, how);
      const result = await bundler.build({
        files: {
          "package.json": '{ "type": "module", "sideEffects": ["./global.css"] }',
          "index.js": 'import "./global.css"; export { used } from "./lib.js";',
          "lib.js": 'export { used } from "./used.module.css"; export { unused } from "./unused.module.css";',
          "global.css": '@import "./imported.css"; .global { top: 2px }',
          "imported.css": ".imported { top: 1px }",
          "used.module.css": '.used { composes: base from "./base.module.css"; top: 4px }',
          "base.module.css": ".base { top: 3px }",
          "unused.module.css": ".unused { top: 9px }",
        },
        rules: [{ test: /\.css$/, use: [first, CSS] }],
        config: { mode: "production", plugins },
      });
      expectClean(result);
      expect((await cssOf(result)).match(/\dpx/g)).toEqual(["1px", "2px", "3px", "4px"]);
    });
  });

  it.each([{}, { module: true }])("gives Node the browser's class names, with output %j", async (output) => {
    const files = {
      ...WITH_IMAGE,
      "index.js": 'export { own } from "./b.module.css";',
      "b.module.css": '@import "./a.css"; .own { composes: base from "./base.module.css" }',
      "base.module.css": ".base { top: 0 }",
    };
    const build = (use, config) => bundler.build({ files, rules: [{ test: /\.css$/, use }], config });
    const { own } = (await (await build([STYLE, CSS], {})).runInDom()).exports;
    expect(own).toMatch(/^\S+ \S+$/);
    for (const use of [[STYLE, CSS], [ours("css", { modules: { exportOnlyLocals: true } })]]) {
      expect((await (await build(use, { target: "node", output })).run()).own).toBe(own);
    }
  });

  it.skipIf(noBrowser).each(["styleTag", "singletonStyleTag", "adoptedStyleSheet"])(
    "keeps two bundles with the same file names apart on one page, as %s",
    async (injectType) => {
      const build = (css) =>
        bundler.build({
          files: { "index.js": 'import "./a.css";', "a.css": css },
          rules: [{ test: /\.css$/, use: [ours("style", { injectType }), CSS] }],
        });
      const page = await (await build("p { color: green }")).open({ body: "<p>a</p><b>b</b>" });
      await page.page.addScriptTag({ content: (await build("b { color: blue }")).text("main.js") });
      expect([await page.style("p", "color"), await page.style("b", "color")]).toEqual([GREEN, BLUE]);
    },
  );
});
