import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { everyFile, everyRule, expectEveryResult } from "./every-loader.ts";
import { backgroundWidth, CSS, cssOf, delivery, expectClean, GREEN, ours, require, STYLE, svg } from "./setup.ts";

const noBrowser = await skipBrowserTests();

const ICON_FILES = {
  "index.js": 'import "./first.css"; import "./icon.scss";',
  "first.css": ".first { color: red }",
  "icon.scss": '.z { color: green }\n.z::before { content: "\\e901" }',
};

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  it.skipIf(noBrowser)("fills html-webpack-plugin's page, with publicPath auto", async () => {
    const HtmlPlugin = require("html-webpack-plugin");
    const { first, plugins } = delivery(bundler, "extracted", { filename: "css/[name].css" });
    const result = await bundler.build({
      files: {
        "index.js": 'import "./a.css";',
        "a.css": "p { color: green; background: url(a.svg) }",
        "page.html": '<!doctype html><head></head><p>a</p><img src="b.svg">',
        "a.svg": svg(1),
        "b.svg": svg(2),
      },
      rules: [
        { test: /\.css$/, use: [first, CSS] },
        { test: /\.html$/, use: [ours("html")] },
      ],
      config: {
        mode: "production",
        output: { publicPath: "auto" },
        plugins: [...plugins, new HtmlPlugin({ template: "page.html" })],
      },
    });
    expectClean(result);
    const page = await result.open({ path: "index.html" });
    expect([await page.style("p", "color"), await backgroundWidth(page, "p")]).toEqual([GREEN, 1]);
    expect(await page.page.locator("img").evaluate((image) => image.naturalWidth)).toBe(2);
  });

  it.skipIf(noBrowser).each(["the default minifier", "css-minimizer-webpack-plugin"])(
    "shows a Sass icon on a windows-1252 page after %s",
    async (minifier) => {
      const { first, plugins } = delivery(bundler, "extracted");
      const optimization = minifier.startsWith("the")
        ? {}
        : { minimizer: [new (require(minifier))({ parallel: false })] };
      const result = await bundler.build({
        files: ICON_FILES,
        rules: [
          { test: /\.css$/, use: [first, CSS] },
          { test: /\.scss$/, use: [first, CSS, ours("sass")] },
        ],
        config: { mode: "production", devtool: "source-map", plugins, optimization },
      });
      expectClean(result);
      expect(result.trace("main.css", ".z{")).toMatchObject({ source: expect.stringMatching(/icon\.scss$/), line: 1 });
      const page = await result.open({ body: '<p class="z"></p>', charset: "windows-1252" });
      expect([await page.style("p", "color"), await page.style("p", "content", "::before")]).toEqual([
        GREEN,
        '"\ue901"',
      ]);
    },
  );

  const compilers = [
    { loader: "ts-loader", options: { compiler: require.resolve("typescript-5"), transpileOnly: true } },
    { loader: "builtin:swc-loader", options: { jsc: { parser: { syntax: "typescript" } } } },
  ];
  it.each(bundler.name === "rspack" ? compilers : compilers.slice(0, 1))(
    "keeps source maps on both sides of $loader",
    async (compiler) => {
      const result = await bundler.build({
        files: {
          "tsconfig.json": '{ "compilerOptions": { "module": "esnext", "target": "es2020", "sourceMap": true } }',
          "index.ts": `import * as styles from "./a.module.css";\ninterface Gone {\n  a: 1;\n}\n/* a\n b */\nexport const text: string = "VERSION " + styles.a;\nexport const last = "marker";`,
          "a.module.css": ".a { top: 0 }",
        },
        rules: [
          { test: /\.css$/, use: [STYLE, ours("css", { modules: { localIdentName: "x-[local]" } })] },
          {
            test: /\.ts$/,
            use: [
              ours("babel"),
              ours("text-replace", { search: "VERSION", replace: "1.0" }),
              compiler,
              ours("strip-comments"),
            ],
          },
        ],
        config: { entry: "./index.ts", devtool: "source-map" },
      });
      expectClean(result);
      expect((await result.runInDom()).exports.text).toBe("1.0 x-a");
      expect(result.trace("main.js", '"marker"')).toMatchObject({
        source: expect.stringMatching(/index\.ts$/),
        line: 8,
      });
    },
  );
});

describe.each(bundlers(import.meta.url, ["rspack"]))("Rspack's built-in loaders", (bundler) => {
  it.each(["injected", "extracted"])("lightningcss runs between ours, on imported sheets too, %s", async (how) => {
    const { first, plugins } = delivery(bundler, how);
    const lightning = { loader: "builtin:lightningcss-loader", options: { targets: "chrome 80" } };
    const result = await bundler.build({
      files: {
        "index.js": 'import "./a.scss"; export { own } from "./b.module.css";',
        "a.scss": '@import "./imported.css";\n\n.sass { inset: 1px }',
        "imported.css": ".imported { inset: 2px }",
        "b.module.css": '.own { composes: base from "./base.module.css"; inset: 3px }',
        "base.module.css": ".base { inset: 4px }",
      },
      rules: [
        { test: /\.s?css$/, use: [first, ours("css", { importLoaders: 1 }), lightning] },
        { test: /\.scss$/, use: [ours("sass")] },
      ],
      config: { plugins, devtool: "source-map" },
    });
    expectClean(result);
    expect((await cssOf(result)).match(/top: \dpx/g)).toEqual([2, 1, 4, 3].map((top) => `top: ${top}px`));
    if (how === "extracted")
      expect(result.trace("main.css", ".sass")).toMatchObject({ source: expect.stringMatching(/\/a\.scss$/), line: 3 });
  });

  it("swc may compile our runtimes to ES5", async () => {
    const { rules, config } = everyRule(bundler);
    rules.unshift({ test: /\.js$/, loader: "builtin:swc-loader", options: { jsc: { target: "es5" } } });
    await expectEveryResult(await bundler.build({ files: everyFile(), rules, config }));
  });
});
