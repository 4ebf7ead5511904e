import { createRequire } from "node:module";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { loaderOfMajor } from "../../loader-test/test/majors.ts";
import { defaultMinimizerOptions } from "../dist/index.js";
import { htmlOf, OURS, page, svg } from "./fixture.ts";

const DOCUMENT = `<!doctype html>
<html><head>
  <link rel="shortcut ICON" href="a.svg"><link rel="stylesheet" type="text/css" href="./s.txt">
  <link rel="preload" imagesrcset="a.svg 1x, b.svg 2x"><link rel="canonical" href="no.html">
  <link itemprop="logo" href="b.svg"><meta property="og:image" content="a.svg"><meta name="author" content="no.svg">
  <meta name="msapplication-task" content="name=a;icon-uri=b.svg;x=y"><meta name="twitter:image" content="b.svg">
  <meta name="image" property="og:image" content="no.svg"><meta property="og:image other" content="no.svg">
  <script type=" " src="no.js"></script><script src="s.txt"></script><script type="text/template" src="no.js"><img src="no.svg"></script>
  <style> a { color : #ff0000 } </style><title><img src="no.svg"></title>
  <script> function twice ( number ) { return \`\${number}\` + number ; } </script>
</head><body>
  <!-- <img src="no.svg"> -->
  <IMG SRC=a.svg alt="\\ \`"><img src=' ./b.svg?v=1#part ' data-src="a.svg"><img src="c%20d.svg"><img src="/a.svg">
  <picture><source srcset="a.svg, e,f.svg 2x,b.svg 300w"></picture><img src="~pkg/p.svg">
  <img srcset="a.svg 900h"><img src="./~pkg/p.svg"><img src="../up/~pkg/p.svg"><img src="\u00a0a.svg\u0001">
  <svg viewBox="0 0 1 1"><feImage xlink:href="a.svg"/></svg><iframe src="https://example.com/{{ id }}"></iframe>
  <p class="a   {{ b }}"> <% if (a) %> </p><!-- {{ kept }} --><p>A stray <% here</p><img src="b.svg"><p>and %> there</p>
  <video src="a.svg" poster="b.svg"><track src="s.txt"></video><audio src="a.svg"></audio>
  <object data="a.svg"></object><embed src="b.svg"><input type="text" src="a.svg"><a href="no.html">a   b</a>
  <svg><use xlink:href="a.svg#i"/><use href="#local"/><image href="b.svg"/><title>t</title></svg>
  <template><img src="a.svg"></template><noscript><img src="b.svg"></noscript><textarea><img src="no.svg"></textarea>
  <img src="https://example.com/a.svg"><img src="//example.com/a.svg"><img src="data:image/png;base64,AAAA">
  <img src="%PUBLIC_URL%/a.svg"><img src="[[source]]"><img src="javascript:void(0)">
  <!-- webpackIgnore: true --> <img src="no.svg" srcset="no.svg 2x"><img src="a.svg">
  <!-- webpackIgnore: true --><!-- webpackIgnore: false --><img src="b.svg">
</body></html>`;

const files = { "s.txt": "text", "node_modules/pkg/p.svg": svg("p") };
const lazy = { tag: "img", attribute: "data-src", type: "src" };
const hasAlt = (tag, attribute, attributes) => attributes.some(({ name }) => name === "alt");
const isFeImage = (tag, _, attributes) => tag === "feImage" && attributes[0].prefix === "xlink";
const SEEING_EXPRESSIONS = {
  collapseWhitespace: true,
  removeEmptyElements: true,
  removeComments: true,
  ignoreCustomComments: [/{{/],
};
const assetRule = { test: /\.(svg|txt)$/, type: "asset/resource" };

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it.each([
    ["the defaults", {}],
    ["production", { config: { mode: "production", optimization: { minimize: false } } }],
    ["no sources", { options: { sources: false, minimize: true } }],
    ["an extended list", { options: { sources: { list: ["...", lazy] } } }],
    ["a list of its own", { options: { sources: { list: [{ attribute: "data-src", type: "src" }] } } }],
    ["a filter", { options: { sources: { list: ["...", { ...lazy, attribute: "src", filter: hasAlt }] } } }],
    ["urlFilter", { options: { sources: { scriptingEnabled: false, urlFilter: (_, url) => url !== "a.svg" } } }],
    [
      "a filter for SVG",
      { options: { sources: { list: [{ attribute: "xlink:href", type: "src", filter: isFeImage }] } } },
    ],
    ["a urlFilter that decodes", { options: { sources: { urlFilter: (_, url) => decodeURI(url) } } }],
    ["no mode", { config: { mode: undefined, ignoreWarnings: [() => true], optimization: { minimize: false } } }],
    [
      "a rule for data URLs",
      { rules: [{ mimetype: "image/png", type: "asset/resource", generator: { filename: "d.png" } }] },
    ],
    ["options that look at expressions", { options: { minimize: SEEING_EXPRESSIONS } }],
    ["minimizer options", { options: { minimize: { removeComments: true, removeAttributeQuotes: true } } }],
    ["CommonJS", { options: { esModule: false }, rules: [assetRule] }],
    ["a preprocessor", { options: { preprocessor: async (html) => html.replaceAll("a.svg", "b.svg") } }],
  ])("gives html-loader's HTML and files with %s", async (_, settings) => {
    const ours = await build(page(DOCUMENT, { ...settings, files }));
    const theirs = await build(page(DOCUMENT, { ...settings, files, loader: "html-loader" }));
    // Whether a plain URL is in quotes does not show on the page.
    const unquoted = async (result) => (await htmlOf(result)).replace(/="(\/out\/[^" ]*)"/g, "=$1");
    expect(await unquoted(ours)).toBe(await unquoted(theirs));
    expect(ours.assets).toEqual(theirs.assets);
  });

  describe.each([3, 4, 5])("as html-loader %i", (major) => {
    const loaders = [loaderOfMajor("html-loader", major), major === 5 ? "html-loader" : `html-loader-${major}`];
    const dataRule = { mimetype: "image/png", type: "asset/resource", generator: { filename: "d.png" } };

    it.each([
      ["the defaults", { rules: [dataRule] }],
      ["CommonJS and minifying", { options: { esModule: false, minimize: true }, rules: [assetRule] }],
    ])("gives the same HTML and files with %s", async (_, settings) => {
      const [ours, theirs] = await Promise.all(
        loaders.map((loader) => build(page(DOCUMENT, { ...settings, files, loader }))),
      );
      expect(await htmlOf(ours)).toBe(await htmlOf(theirs));
      expect(ours.assets).toEqual(theirs.assets);
    });

    it("gives a wrapper the same code", async () => {
      const wrapper = `module.exports = async function (text) {
        const codes = ${JSON.stringify(loaders)}.map((name) => require(name).call(this, text));
        return "export default " + JSON.stringify(await Promise.all(codes));
      };`;
      const settings = page('<p class="a">`b`</p>\n', { loader: "./wrap.cjs", files: { "wrap.cjs": wrapper } });
      const [ours, theirs] = (await (await build(settings)).run()).default;
      expect(ours).toBe(theirs);
    });
  });

  it.each([true, false])("runs a postprocessor on the literal, with templateLiteral: %s", async (templateLiteral) => {
    const postprocessor = (code) =>
      code[0] === "`"
        ? code.replaceAll("<%=", "${").replaceAll("%>", "}")
        : code.replaceAll("<%=", '" + (').replaceAll("%>", ') + "');
    const html =
      '<img src="a.svg"><img src="<%= new URL(\'./b.svg\', import.meta.url) %>"><%= 1 + 1 %> `${a}` \\ </script>';
    const result = await build(
      page(html, { options: { postprocessor }, config: { output: { environment: { templateLiteral } } } }),
    );
    expect(await htmlOf(result)).toBe('<img src="/out/a.svg"><img src="/out/b.svg">2 `${a}` \\ </script>');
    expect(result.text("main.js")).not.toContain("</script");
  });
});

it("exports html-loader's default minimizer options", () => {
  expect(defaultMinimizerOptions).toEqual(createRequire(import.meta.url)("html-loader").defaultMinimizerOptions);
});

it.each([
  ["html-loader", ["a b", true]],
  ["html-loader", ["a b"]],
  ["html-loader", [null]],
  [
    "html-loader-4",
    [
      { __esModule: true, default: "a b" },
      { hash: "#c", maybeNeedQuotes: true },
    ],
  ],
  ["html-loader-4", ["a", { maybeNeedQuotes: true }]],
])("has the getUrl of %s, for %j", (published, details) => {
  const [ours, theirs] = [OURS, published].map((name) =>
    createRequire(import.meta.url)(`${name}/dist/runtime/getUrl.js`),
  );
  expect(ours(...details)).toBe(theirs(...details));
});
