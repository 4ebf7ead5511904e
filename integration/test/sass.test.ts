import { createRequire } from "node:module";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";

const require = createRequire(import.meta.url);
const SASS = { loader: "@loadwright/sass-loader", options: { implementation: "sass" } };
const CSS = { loader: "@loadwright/css-loader", options: { exportType: "string" } };
const output = { assetModuleFilename: "[path][name][ext]" };
const cssOf = async (result) => (await (await result).runInDom()).exports.default;

it("Sass loads partials that only webpack-virtual-modules has", async () => {
  const VirtualModules = require("webpack-virtual-modules");
  const { build } = bundlers(import.meta.url).find(({ name }) => name === "webpack")!;
  const virtual = { "_theme.scss": '@forward "made/colors";', "made/_colors.scss": "$ink: teal;" };
  const result = build({
    files: { "index.js": 'export { default } from "./a.scss";', "a.scss": '@use "theme"; a { color: theme.$ink }' },
    rules: [{ test: /\.scss$/, use: [CSS, SASS] }],
    config: { plugins: [new VirtualModules(virtual)] },
  });
  expect(await cssOf(result)).toContain("color: teal");
});

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const files = {
    "index.js": 'export { default } from "./a.scss";',
    "a.scss": '@use "one/x"; @use "two/y";',
    "one/_x.scss": ".x { mask: url(./dot.svg) }",
    "two/_y.scss": ".y { background: url(./dot.svg) }",
    "one/dot.svg": "<svg id='1'/>",
    "two/dot.svg": "<svg id='2'/>",
    "prefix.cjs": "module.exports = (css) => String(css).replace(/mask:[^;]*;/, '-webkit-$& $&');",
  };
  const postcssOptions = { plugins: [["autoprefixer", { overrideBrowserslist: "safari 12" }]] };
  const between = [
    ["our postcss-loader", { loader: "@loadwright/postcss-loader", options: { postcssOptions } }],
    ["a loader that hands on only text", "./prefix.cjs"],
  ];
  if (bundler.name === "rspack")
    between.push(["Lightning CSS", { loader: "builtin:lightningcss-loader", options: { targets: "safari 12" } }]);

  it("a URL is not taken from beside a sheet that is only imported", async () => {
    const sheets = {
      "index.js": 'import "./a.css";',
      "a.css": '@import "./one/b.css"; .a { background: url(dot.svg) }',
      "one/b.css": ".b { background: url(dot.svg) }",
      "one/dot.svg": "<svg/>",
    };
    const { errors } = await bundler.build({ files: sheets, rules: [{ test: /\.css$/, loader: CSS.loader }] });
    expect(errors).toEqual([expect.stringMatching(/a\.css:1:\d+: Cannot find "dot\.svg"/)]);
  });

  it.each(between)("the same URL in two partials finds the file of each, after %s repeats one", async (_, loader) => {
    const css = await cssOf(
      bundler.build({ files, rules: [{ test: /\.scss$/, use: [CSS, loader, SASS] }], config: { output } }),
    );
    expect(css.match(/\w+(?=\/dot\.svg)/g)).toEqual(["one", "one", "two"]);
  });
});
