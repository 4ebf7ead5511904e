import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { buildEach, inlineEach } from "./fixture.ts";

const svg = (inside) => `<svg>${inside}</svg>`;

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  /** A case is the inside of an `<svg>`, and what becomes of it if it changes. */
  async function expectInsides(cases, options?) {
    const results = await inlineEach(
      build,
      cases.map(([inside]) => [svg(inside), options]),
    );
    expect(results).toEqual(cases.map(([inside, expected = inside]) => svg(expected)));
  }

  it("keeps what the picture depends on", async () => {
    await expectInsides([
      ["<text>  a\n <tspan>b</tspan> <tspan>&#169;&nbsp;&lt;\u00a0</tspan> </text>"],
      ['<svg width="1" height="1"></svg><X:Y Z=""></X:Y>'],
      ['<font-face a="1>2"/><x:y/>', '<font-face a="1&gt;2"></font-face><x:y></x:y>'],
      ["<!-- a --><g/><!-- b --><?c d?>", "<g></g>"],
      ["<style><![CDATA[a>b{c:'&  d'}]]></style>", "<style>a&gt;b{c:&#x27;&amp;  d&#x27;}</style>"],
      ["<script>// a\nb()</script>"],
      ["<foreignObject><style>a > b{}</style><b>a</b> <i>b</i><br/></foreignObject>"],
      ["<g><desc>a < b & c", "<g><desc>a &lt; b &amp; c"],
    ]);
  });

  it("removes an element with all that is in it", async () => {
    await expectInsides([["<defs><defs/><title>a</title><g/></defs><path/>", "<path></path>"]], { removeTags: true });
  });

  it("keeps every reference to an id right", async () => {
    const cases = [
      ['<use href="#@a"></use><use href="other.svg#a" xlink:href="other.svg#a"></use><a href="#page"></a>'],
      ['<g style="fill:url(#@a);stroke:URL( &quot;#@a&quot; ) #a" mask="url(#@a) url(#page)"></g>'],
      ['<g aria-labelledby="@a page" aria-describedby="@a" aria-label="a"></g>'],
      ['<set begin="0.5s; @a.end+1s;page.click" attributeName="href" values="#@a;#page"></set>'],
      ['<g id="@é"></g><use href="#@%C3%A9"></use>'],
      [
        '<g id="@fff"></g><style>#@fff,#page{fill:#fff;g:not(#@a){fill:url(#@a)}}@media print{#@a{content:&quot;#a&quot;}}</style>',
      ],
      ["<style>[href=&quot;#@a&quot;],[id^=&quot;@a&quot;],[id$=a]{}</style>"],
    ];
    const marked = (text, prefix) => `<g id="@a"></g>${text}`.replace(/@(?!media)/g, prefix);
    await expectInsides(
      cases.map(([text]) => [marked(text, ""), marked(text, "p_")]),
      { idPrefix: "p_" },
    );
  });

  it("leaves a reference to the page alone under a prefix that no other file has", async () => {
    await expectInsides([['<use xlink:href="#page" fill="url(#page)"></use>']], { idPrefix: true });
  });

  it("renames classes in attributes and selectors only", async () => {
    await expectInsides(
      [
        ['<g class="a b"></g>', '<g class="1-a 1-b"></g>'],
        [
          "<style>@layer x.y{.a:is(.b){opacity:.5;fill:url(a.b)}}[class~=a]{}</style>",
          "<style>@layer x.y{.\\31 -a:is(.\\31 -b){opacity:.5;fill:url(a.b)}}[class~=&quot;1-a&quot;]{}</style>",
        ],
        ["<style>.a{}/* open</style>", "<style>.\\31 -a{}/* open</style>"],
      ],
      { classPrefix: "1-" },
    );
  });

  it("reads files as editors save them", async () => {
    const text = svg("<text>é\n</text>");
    const results = await inlineEach(build, [
      [Buffer.from(`\ufeff${text}`, "utf16le")],
      [Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${text}`, "latin1")],
      [`<?xml version="1.0">\n${text}\n`.replaceAll("\n", "\r\n")],
      [`<!DOCTYPE svg [<!-- it's > --><!ENTITY a "é"><!ENTITY b '&a;'>]>${text.replace("é", "&b;")}`],
    ]);
    expect(results).toEqual([text, text, text, text]);
  });

  it("optimizes, but keeps what the page may use", async () => {
    const written = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" role="img"><metadata>a</metadata>
      <symbol id="spare"><path class="line" fill="#000000" d="M 1.00000,1 L 5,1 L 5,5"/></symbol></svg>`;
    const [byDefault, configured] = await inlineEach(build, [
      [written, { optimize: true, idPrefix: "p-" }],
      [written, { optimize: { plugins: ["removeMetadata"] } }],
    ]);
    expect(byDefault).toBe(
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" role="img"><symbol id="p-spare"><path class="line" fill="#000" d="M1 1L5 1L5 5"></path></symbol></svg>',
    );
    expect(configured).toContain('role="img"><symbol id="spare"><path class="line" fill="#000000"');
  });

  it("rounds only when floatPrecision is set", async () => {
    const written = svg('<path d="M1.23456 1L5 2"/>');
    const cases = [true, { floatPrecision: 1 }].map((optimize) => [written, { optimize }]);
    expect(await inlineEach(build, cases)).toEqual([
      expect.stringContaining("1.23456 1"),
      expect.stringContaining("1.2 1"),
    ]);
  });

  it("gives url() the file, and an import of the same file the markup", async () => {
    const written = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M0 4l3 3"/></svg>';
    const result = await build({
      files: {
        "tick.svg": written,
        "a.css": "li { background: url(tick.svg) }",
        "index.js":
          'import css from "./a.css"; export default [css, require("./tick.svg"), require("./tick.svg?text")];',
      },
      rules: [
        { test: /\.css$/, loader: "@loadwright/css-loader", options: { exportType: "string" } },
        { test: /\.svg$/, loader: "@loadwright/svg-inline-loader" },
        { resourceQuery: /text/, type: "asset/source" },
      ],
    });
    const [css, ...markups] = (await result.runInDom()).exports.default;
    expect(result.text(/\w+\.svg/.exec(css)[0])).toBe(written);
    const markup = '<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 4l3 3"></path></svg>';
    expect([...markups]).toEqual([markup, markup]);
  });

  it("warns of a file that holds no SVG, but not of a fragment", async () => {
    const texts = ["version https://git-lfs.github.com/spec/v1\n", "<!doctype html><html>Not found</html>", "<path/>"];
    const cases = texts.map((text) => [text, {}]);
    expect((await buildEach(build, cases)).warnings.sort()).toEqual([
      expect.stringMatching(/0\.svg holds no SVG.*git lfs pull/),
      expect.stringMatching(/1\.svg holds no SVG.*an HTML page/),
    ]);
  });

  it("reports bad input at its place, and a crash with its frames", async () => {
    const crashing = {
      name: "crashing",
      fn: function explode(root) {
        return root.missing.length;
      },
    };
    const cases = [
      ['<svg>\n <g a="', {}, "0.svg:2:2: This markup is never closed"],
      ["<svg>\n<!-- a", {}, "1.svg:2:1: This markup is never closed"],
      [svg("1<2"), {}, '2.svg:1:7: This "<" starts no tag'],
      [`<!DOCTYPE svg [<!ENTITY a "&a;&a;">]>\n${svg("&a;")}`, {}, "3.svg:2:6: The entities here refer to themselves"],
      ['module.exports = "<svg/>"', {}, "4.svg is already JavaScript"],
      [svg("\n<g>\n"), { optimize: true }, "5.svg:3:6: Unexpected close tag"],
      [svg(" ".repeat(2 ** 21)), { optimize: true }, 'the limit for "optimize"'],
      [" ".repeat(2 ** 23 + 1), {}, "7.svg is larger than 8 MB"],
      [svg(""), { optimize: { plugins: [crashing] } }, "8.svg: SVGO failed: TypeError"],
      [svg("<g/>".repeat(10_000)), { optimize: true }, "more than 10000 elements"],
      [svg("<g>".repeat(1000)), { optimize: true }, "more than 1000 levels"],
    ];
    const { errors } = await buildEach(build, cases);
    for (const [, , message] of cases) expect(errors).toContainEqual(expect.stringContaining(message));
    expect(errors.filter((error) => /^\s*at /m.test(error))).toEqual([expect.stringContaining("explode")]);
  });
});
