import { createRequire } from "node:module";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { defaultMinimizerOptions } from "../dist/index.js";
import { htmlOf, page, svg } from "./fixture.ts";

const DOCUMENT = `<!doctype html>
<html><head>
  <link rel="shortcut ICON" href="a.svg"><link rel="stylesheet" type="text/css" href="./s.txt">
  <link rel="preload" imagesrcset="a.svg 1x, b.svg 2x"><link rel="canonical" href="no.html">
  <link itemprop="logo" href="b.svg"><meta property="og:image" content="a.svg"><meta name="author" content="no.svg">
  <meta name="msapplication-task" content="name=a;icon-uri=b.svg;x=y"><meta name="twitter:image" content="b.svg">
  <script src="s.txt"></script><script type="text/template" src="no.js"><img src="no.svg"></script>
  <style> a { color : #ff0000 } </style><title><img src="no.svg"></title>
  <script> function twice ( number ) { return \`\${number}\` + number ; } </script>
</head><body>
  <!-- <img src="no.svg"> -->
  <IMG SRC=a.svg alt="\\ \`"><img src=' ./b.svg?v=1#part ' data-src="a.svg"><img src="c%20d.svg"><img src="/a.svg">
  <picture><source srcset="a.svg, e,f.svg 2x,b.svg 300w"></picture><img src="~pkg/p.svg">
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
