import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { defaultMinimizerOptions } from "../dist/index.js";
import { refuseCostlyMarkup } from "../src/minify/cost.ts";
import { OURS } from "./fixture.ts";

const style = (css) => `<style>${css}</style>`;
const LONG_SPACE = " \n".repeat(2 ** 19);

const MODERN = [
  ["nav { display: flex; a { order: 2 } } footer { order: 3; }", "nav{display:flex;a{order:2}}footer{order:3}"],
  ["a { top: 0; .b & :hover { top: 1px } }", "a{top:0;.b & :hover{top:1px}}"],
  ["a { @media (width > 1px) { top: 0 } left: 0 }", "a{@media (width > 1px){top:0}left:0}"],
  ["@layer a, b; p { top: 0 }", "@layer a,b;p{top:0}"],
  ["@layer a {} @layer b { p { top: 0 } }", "@layer a{}@layer b{p{top:0}}"],
  ["@scope (.a) to (.b) { p { top: 0 } } i { top: 0 }", "@scope (.a) to (.b){p{top:0}}i{top:0}"],
  ["@starting-style { p { top: 0 } } /* a */ i { top: 0 }", "@starting-style{p{top:0}}i{top:0}"],
  ["li:nth-child(2 of .a .b), a::part(b c) { top: 0 }", "li:nth-child(2 of .a .b),a::part(b c){top:0}"],
  ["a { top: round(0px, 1px); left: var(--a, 0px); --b: ; }", "a{top:round(0px,1px);left:var(--a,0px);--b: }"],
  ["/*! a */ a { margin: 1px/**/2px }", "/*! a */a{margin:1px/**/2px}"],
  ['a { content: "b }', 'a { content: "b }'],
];

const MENDED = [
  ...MODERN.map((pair) => pair.map(style)),
  ['<p style="font-family: &quot;A B&quot;; top: 0"></p>', '<p style="font-family: &quot;A B&quot;; top: 0"></p>'],
  ['<p style="top: 0; &:hover { top: 1px }"></p>', '<p style="top:0;&:hover{top:1px}"></p>'],
  ['<p onclick="a = b &lt; c" online="true"></p>', '<p onclick="a = b &lt; c" online="true"></p>'],
  ["<script>while ( step() ) ;</script>", "<script>for(;step(););</script>"],
  ["<SCRIPT>// a\nb()</SCRIPT><PRE> a  b </PRE>", "<SCRIPT>// a\nb()</SCRIPT><PRE> a  b </PRE>"],
  [`<p>a${LONG_SPACE}b</p><pre>${LONG_SPACE}</pre>`, `<p>a b</p><pre>${LONG_SPACE}</pre>`],
  [`<script>a( "${" ".repeat(2 ** 19)}" )</script>`, `<script>a("${" ".repeat(2 ** 19)}")</script>`],
];

const RIGHT_AS_PUBLISHED = [
  style("b, a > *.c:nth-child( 2n + 1 ), [d='e'] { color: #FF0000; margin: 0px 0.50em !important; *zoom: 1 } i {}"),
  style("@charset 'utf-8'; @media screen and (min-width: 1px) { a:first-child { font-weight: bold } } /* a */"),
  style("@keyframes a { from { top: 0px } to { top: calc( 0.5em + var( --b ) ) } } :is(a, b) c { --d: 1px; }"),
  style("@font-face { src: url( 'a.woff' ) format('woff') } a { background: linear-gradient(white, rgb(0, 0, 0)) }"),
  style("@import url('https://example.com/a.css'); @layer a { b { outline: none } }"),
  '<p style="color: white; background: url(a?b&amp;c) ;"></p><p style=" "></p><style media="(min-width: 1px)"></style>',
  `<a onclick="javascript: go( 'a&amp;b' ); return false;"></a><script><!--\nvar a = 1 ;\n--></script>`,
  '<script type="module">import a from "b"; for (const c of a) go( c );</script><script>not ( code</script>',
  '<script type="text/x-template"><p>  {{ a }}  </p></script>',
];

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  async function minified(pages, minimize, loader = OURS) {
    const requests = pages.map((_, index) => `require("./${index}.html")`);
    const result = await build({
      files: {
        "index.js": `export default [${requests}];`,
        ...Object.fromEntries(pages.map((html, index) => [`${index}.html`, html])),
      },
      rules: [{ test: /\.html$/, loader, options: { minimize, esModule: false } }],
    });
    expect(result.warnings).toEqual([]);
    return [...(await result.run()).default];
  }

  it("loses nothing in styles or scripts", async () => {
    const short = (html) => html.replace(/\s{1000,}/g, (run) => `[${run.length}]`);
    const pages = await minified(
      MENDED.map(([written]) => written),
      true,
    );
    expect(pages.map(short)).toEqual(MENDED.map(([, expected]) => short(expected)));
  });

  it.each([
    ["the defaults", true],
    [
      "options for the code",
      { minifyCSS: { level: 2 }, minifyJS: { mangle: false }, minifyURLs: "https://example.com/" },
    ],
    ["templates in scripts", { ...defaultMinimizerOptions, processScripts: ["text/x-template"] }],
    ["functions", { minifyCSS: (css) => css.toUpperCase(), minifyJS: (code) => code.trim() }],
  ])("gives html-loader's result where that is right, with %s", async (_, minimize) => {
    expect(await minified(RIGHT_AS_PUBLISHED, minimize)).toEqual(
      await minified(RIGHT_AS_PUBLISHED, minimize, "html-loader"),
    );
  });

  it("lets the user's own patterns see the expressions that they describe", async () => {
    const pages = ['<p {{#if a}}class="  b "{{/if}}> {% raw %} a  b {% end %} </p>'];
    const minimize = {
      collapseWhitespace: true,
      customAttrSurround: [[/{{#if \w+}}/, /{{\/if}}/]],
      ignoreCustomFragments: [/{% raw %}.*?{% end %}/],
    };
    expect(await minified(pages, minimize)).toEqual(await minified(pages, minimize, "html-loader"));
  });
});

it.each([
  ["inline tags", "<b>a</b> ".repeat(50_000)],
  ["stray end tags", "<dd><dt>".repeat(10_000) + "</a>".repeat(10_000)],
  ["no-break spaces", `a${"\u00a0".repeat(50_000)}b`],
  ["unclosed openers", "<%".repeat(50_000)],
])("does not hand the minifier a run of %s that takes quadratic time", (_, html) => {
  expect(() => refuseCostlyMarkup(html)).toThrow("would take too long");
});

it("hands it long tables and highlighted code", () => {
  const html = `<table>${"<tr><td><b>a</b><td>b".repeat(20_000)}</table><pre>${"<span>a b c</span>".repeat(50_000)}</pre>`;
  expect(() => refuseCostlyMarkup(html)).not.toThrow();
});
