// Tools that read css-loader's module as text, or run it themselves. Each must give what it gives on the published loader.
import fs from "node:fs";
import path from "node:path";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { loaderOfMajor } from "../../packages/loader-test/test/majors.ts";
import { CSS, cssOf, expectClean, ours, require, served, STYLE, svg, urlsIn } from "./setup.ts";

const SHEETS = {
  "a.css": '@import "./b.css" print;a{background:url(./i.svg)}',
  "b.css": "b{top:0}",
  "i.svg": svg(3),
};
const MODULES = {
  "index.js": 'import "./a.module.css";',
  "a.module.css": '.card{composes:box from "./b.module.css"}.is-open{top:0}',
  "b.module.css": ".box{top:0}",
};
const tight = (text) => text.replace(/\s/g, "");

/** Runs a case on ours and on the published css-loader, and gives the result that they agree on. */
async function agreed(run) {
  const [mine, published] = [await run(CSS), await run("css-loader")];
  expect(mine).toEqual(published);
  return mine;
}

describe.each(bundlers(import.meta.url))("$name", ({ build, name }) => {
  it("extract-loader gets the text of a sheet, its import and its URL", async () => {
    const text = await agreed(async (loader) => {
      const result = await build({
        files: { ...SHEETS, "index.js": 'export { default } from "./a.css";' },
        rules: [
          { test: /\.css$/, use: [ours("raw"), "extract-loader", { loader, options: { esModule: false } }] },
          { test: /\.svg$/, use: [ours("file", { name: "[name].[ext]", esModule: false })] },
        ],
      });
      return result.errors.length > 0 ? "fails" : (await result.run()).default;
    });
    // It needs `loadModule`, which Rspack does not have.
    expect(text).toBe(name === "webpack" ? "@media print {b{top:0}}a{background:url(/i.svg)}" : "fails");
  });

  it.each([
    ["dts-css-modules-loader", false],
    ["dts-css-modules-loader", true],
    ["css-modules-typescript-loader", false],
  ])("%s writes the names with namedExport: %s", async (tool, namedExport) => {
    const typings = await agreed(async (loader) => {
      const use = [STYLE, tool, { loader, options: { modules: { namedExport } } }];
      const result = await build({ files: MODULES, rules: [{ test: /\.css$/, use }] });
      expect((await cssOf(result)).match(/top:0/g)).toHaveLength(2);
      return result.project.read("a.module.css.d.ts");
    });
    expect(typings).toContain("'card': string");
  });

  it.each(["vue-style-loader", "style-loader"])("%s injects the list and gives the names", async (style) => {
    const { css, names } = await agreed(async (loader) => {
      const modules = { auto: true, namedExport: false, localIdentName: "[local]" };
      const result = await build({
        files: { ...SHEETS, ...MODULES, "index.js": 'import "./a.css"; export { default } from "./a.module.css";' },
        rules: [{ test: /\.css$/, use: [style, { loader, options: { modules } }] }],
      });
      return { css: tight(await cssOf(result)), names: { ...(await result.runInDom()).exports.default } };
    });
    expect(css).toMatch(/b\{top:0\}.*a\{background:url\(.*\.svg\)\}\.box/);
    expect(names).toEqual({ card: "card box", isOpen: "is-open" });
  });

  it.each([
    [
      "Babel with core-js",
      { presets: [[require.resolve("@babel/preset-env"), { modules: "commonjs", useBuiltIns: "usage", corejs: 3 }]] },
    ],
    [
      "Babel with its runtime",
      {
        presets: [[require.resolve("@babel/preset-env"), { modules: "commonjs" }]],
        plugins: [require.resolve("@babel/plugin-transform-runtime")],
      },
    ],
    ...(name === "rspack" ? [["SWC", undefined]] : []),
  ])("the runtimes survive a rule that makes CommonJS of them: %s", async (_, babel) => {
    const compiler = babel
      ? ours("babel", { babelrc: false, configFile: false, targets: "ie 11", ...babel })
      : { loader: "builtin:swc-loader", options: { module: { type: "commonjs" }, env: { targets: "ie 11" } } };
    const result = await build({
      files: { ...SHEETS, "index.js": 'import "./a.css"; import text from "./b.css?list"; document.title = text;' },
      rules: [
        { test: /\.css$/, oneOf: [{ resourceQuery: /list/, loader: CSS }, { use: [STYLE, CSS] }] },
        { test: /\.js$/, exclude: /[\\/](?:core-js|@babel)[\\/]/, use: [compiler] },
      ],
      config: {
        resolve: {
          modules: ["node_modules", require.resolve("../package.json").replace("package.json", "node_modules")],
        },
      },
    });
    expectClean(result);
    const { document } = await result.runInDom();
    expect([document.title, document.querySelector("style").textContent]).toEqual([
      "b{top:0}",
      "@media print {b{top:0}}",
    ]);
  });
});

const webpack = bundlers(import.meta.url).find(({ name }) => name === "webpack");

it.each([5, 6, 7])("mini-css-extract-plugin 1.6 extracts what css-loader %s gives", async (major) => {
  const Extract = require("mini-css-extract-plugin-1");
  const css = {
    loader: loaderOfMajor("css-loader", major),
    options: { modules: { auto: true, namedExport: false, localIdentName: "[local]" } },
  };
  const result = await webpack.build({
    files: { ...SHEETS, ...MODULES, "index.js": 'import "./a.css"; export { default } from "./a.module.css";' },
    rules: [
      { test: /\.css$/, use: [Extract.loader, css] },
      { test: /\.svg$/, use: [ours("file")] },
    ],
    config: { plugins: [new Extract()], output: { pathinfo: false } },
  });
  expectClean(result);
  expect(tight(result.text("main.css"))).toMatch(/^@mediaprint\{b\{top:0\}\}a\{.*\}\.box\{top:0\}\.card/);
  expect(served(result, urlsIn(result.text("main.css"))[0])).toBe(svg(3));
  expect((await result.run()).default.card).toBe("card box");
});

/** The plugin requires webpack's inner files, so it gets a copy whose webpack is one that still has them. */
function installHtmlBundler({ path: inProject }) {
  const folderOf = (name) => fs.realpathSync(new URL(`../node_modules/${name}`, import.meta.url));
  const [plugin, copy] = [
    folderOf("html-bundler-webpack-plugin"),
    inProject("node_modules/html-bundler-webpack-plugin"),
  ];
  fs.cpSync(plugin, copy, { recursive: true });
  for (const name of fs.readdirSync(path.dirname(plugin)).filter((one) => one !== path.basename(plugin))) {
    const target = name === "webpack" ? folderOf("webpack-5.99") : path.join(plugin, "..", name);
    fs.symlinkSync(target, inProject(`node_modules/${name}`), "junction");
  }
  return require(copy);
}

it("html-bundler-webpack-plugin extracts linked and imported sheets", async () => {
  const output = await agreed(async (loader) => {
    const { project, config } = webpack.configure({
      files: {
        "index.html": '<head><link rel="stylesheet" href="./page.css"><script src="./app.js"></script></head>',
        "page.css": "p{background:url(./i.svg)}",
        "app.js": 'import "./a.css";',
        ...SHEETS,
      },
      rules: [
        { test: /\.css$/, loader },
        { test: /\.svg$/, type: "asset/resource", generator: { filename: "[name][ext]" } },
      ],
    });
    const HtmlBundler = installHtmlBundler(project);
    const plugins = [new HtmlBundler({ entry: { index: project.path("index.html") } })];
    const stats = await new Promise((resolve, reject) => {
      const own = { ...config, entry: {}, plugins, output: { path: project.outputDir, publicPath: "/" } };
      require("webpack-5.99")(own, (error, done) => (error ? reject(error) : resolve(done)));
    });
    expect(stats.compilation.errors).toEqual([]);
    return ["page.css", "app.css"].map((file) => served({ project }, file));
  });
  expect(output).toEqual(["p{background:url(/i.svg)}", expect.stringContaining("a{background:url(/i.svg)}")]);
});
