import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { THREAD_LOADER } from "../../loader-test/test/thread-loader.ts";

const OURS = "@loadwright/strip-comments-loader";

const CASES = [
  ["a.js", "const r = /[/*]/; const k = 1; /* note */\n", "const r = /[/*]/; const k = 1;\n"],
  ["a.js", "'é😀//' + `/* ${1 /* a */} */`; // b", "'é😀//' + `/* ${1 } */`;"],
  ["a.mjs", "typeof/**/a+/**//**/+b; f(/**/1)", "typeof a+ +b; f(1)"],
  ["a.cjs", "if (a) return /*\n*/ 1", "if (a) return \n 1"],
  ["A.JS", "/**\r\n * a\r\n */\r\n  // b\r\nc // d\r\n", "c\r\n"],
  ["a.js", "<a /* b */ c='//'>// d {/* e */}</a>", "<a c='//'>// d {}</a>"],
  ["a.ts", "const a = <T>/* b */c; @d class E {} // f", "const a = <T> c; @d class E {}"],
  ["a.d.ts", "export const a: 1; // b", "export const a: 1;"],
  ["a.tsx", "const a: B = <c>/* d */</c>; // e", "const a: B = <c>/* d */</c>;"],
  ["a.css", 'a{b:url(//c/*d*/);e:"/*f*/"/* g */}', 'a{b:url(//c/*d*/);e:"/*f*/"}'],
  ["a.css", ".a/* b */.c, d/* e */f, .\\31/* g */ h{}", ".a.c, d/**/f, .\\31/**/ h{}"],
  [
    "a.scss",
    '// it\'s\na{b:URL(//c);d:"#{f("//")}"; // e\n--g: https://h;}',
    'a{b:URL(//c);d:"#{f("//")}";\n--g: https://h;}',
  ],
  ["a.less", '@a: ~"//b"; // c\n.d{e:url(//f) /* g */}', '@a: ~"//b";\n.d{e:url(//f) }'],
  ["a.scss", 'a{b:url($c + "/d)//e" /* f */); g: h} // i', 'a{b:url($c + "/d)//e" ); g: h}'],
  ["a.less", ".a /* b */.c { /* d */e: f }", ".a /**/.c { e: f }"],
  ["a.pcss", "// it's\n/* a */b{c:'/* d */'} e'", "// it's\nb{c:'/* d */'} e'"],
  ["a.jsonc", '{ // a\n  "b//": "/*c*/" /* d */\n}', '{\n  "b//": "/*c*/"\n}'],
  [
    "a.html",
    '<!-- a --><p title="<!-- b -->"><script>"<!-- c -->"</script><?d e?>',
    '<p title="<!-- b -->"><script>"<!-- c -->"</script><?d e?>',
  ],
  [
    "a.html",
    "<pre><!-- a -->\nb</pre>&am<!-- c -->p; {{ a<b }}<!-- d -->",
    "<pre><!---->\nb</pre>&am<!---->p; {{ a<b }}",
  ],
  ["a.js", "", ""],
  ["a.js", Buffer.from("\ufeff'é' // a", "utf16le"), "'é'"],
  ["a.html", Buffer.from("<meta charset=koi8-r>\xc1<!-- a -->", "latin1"), "<meta charset=utf-8>а"],
];

const KEPT = {
  "a.js":
    '#!/usr/bin/env node\n/*! a */\n/** @license b */\n// Copyright 2020 c\n/** @jsx h */\n/// <reference path="d" />\n/* #__PURE__ */ f();\nimport(/* webpackIgnore: true */ "e");\n//# sourceMappingURL=a.map\n',
  "a.css": "/*! a */ b { /* autoprefixer: off */ c: /* webpackIgnore: true */ url(d) /*rtl:ignore*/ }",
  "a.html": "<!--[if IE]>a<![endif]--><!-- webpackIgnore: true --><!-- ko if: a --><!-- /ko -->",
};

describe.each(bundlers(import.meta.url))("$name", ({ name, build, watch }) => {
  const setUp = (file, content, options = {}) => ({
    files: { "index.js": `export { default } from "./src/${file}";`, [`src/${file.split("?")[0]}`]: content },
    rules: [{ test: /[\\/]project[\\/]src[\\/]/, type: "asset/source", loader: OURS, options }],
  });
  const stripped = async (...details) => (await (await build(setUp(...details))).run()).default;

  it.each(CASES)("strips %s, case %#", async (file, content, expected) => {
    expect(await stripped(file, content)).toBe(expected);
  });

  it.each(Object.entries(KEPT))("keeps licences and what tools read in %s", async (file, content) => {
    expect(await stripped(file, content)).toBe(content);
  });

  it.each([
    [{ line: false }, "/*! a */\n// c\n// d\n"],
    [{ block: false }, "/*! a */\n/* b */\n"],
    [{ keep: /^ [bcd]/g }, "/* b */\n// c\n// d\n"],
    [{ keep: (text, { kind }) => kind === "line" && text === "// d" }, "// d\n"],
  ])("chooses comments by %o", async (options, expected) => {
    expect(await stripped("a.js", "/*! a */\n/* b */\n// c\n// d\n", options)).toBe(expected);
  });

  it("takes the language from the option or the query", async () => {
    expect(await stripped("a.txt", "a // b", { language: "less" })).toBe("a");
    expect(await stripped("a.vue?vue&lang=scss", "a // b")).toBe("a");
  });

  it.each([
    ["a.txt", "a", 'Set the "language" option'],
    ["a.js", "'é';\nlet a = ;", "a.js:2:9: Unexpected token"],
    ["a.css", "a{}\n /* b", "a.css:2:2: This comment is never closed"],
    ["a.scss", "a{b:'c}", "a.scss:1:5: This string is never closed"],
    ["a.json", "1 /*", "a.json:1:3: This comment is never closed"],
    ["a.html", "a <!-- b", "a.html:1:3: This comment is never closed"],
    ["a.js", " ".repeat(16 * 2 ** 20 + 1), "larger than 16 MB"],
    ["a.js", "a;".repeat(3_000_001), "may have 6,000,000 words and signs"],
    ["a.scss", "#{".repeat(5000), "deeper than 1000 levels"],
    ["a.js", `${"[".repeat(200_000)}${"]".repeat(200_000)}`, "nests too deeply"],
  ])("explains what is wrong with %s, case %#", async (file, content, message) => {
    expect((await build(setUp(file, content))).errors).toEqual([expect.stringContaining(message)]);
  });

  it("names a function that crashes, and gives its frames", async () => {
    const keep = function isWanted(text) {
      return text.body.length;
    };
    expect((await build(setUp("a.js", "// a", { keep }))).errors).toEqual([
      expect.stringMatching(/a\.js: the "keep" function failed: TypeError.*\s+at .*isWanted/),
    ]);
  });

  it("strips a file that only looks deeply nested", async () => {
    const code = `'é${"(".repeat(5000)}';`;
    expect(await stripped("a.js", `${code} // a`)).toBe(code);
  });

  it("leaves a chunk's name, a licence and a right source map", async () => {
    const source =
      '/*! @license Example-1.0 */\n/*\n gone\n*/\nexport const lazy = () => import(/* webpackChunkName: "named" */ "./lazy.js");\nexport default /* gone */ "MARK";\n';
    const result = await build({
      files: { "index.js": source, "lazy.js": "export default 1;" },
      rules: [{ test: /\.js$/, loader: OURS }],
      config: { devtool: "source-map" },
    });
    expect(result.assets).toContain("named.js");
    expect(result.text("main.js")).toContain("@license Example-1.0");
    expect(result.text("main.js")).not.toContain("gone");
    expect(result.trace("main.js", '"MARK"')).toMatchObject({ line: 6, column: 26 });
    expect(result.sourceMap("main.js").sourcesContent).toContain(source);
  });

  it("makes JSON with comments importable, in a worker too", async () => {
    const use = name === "rspack" ? [{ loader: OURS, options: {}, parallel: true }] : [THREAD_LOADER, OURS];
    const files = { "index.js": 'export { default } from "./a.json"; // a', "a.json": '{ /* a */ "b": 1 }' };
    expect((await (await build({ files, rules: [{ test: /\.js(on)?$/, use }] })).run()).default).toEqual({ b: 1 });
  });

  it("recovers from a syntax error in watch mode", async () => {
    const watcher = await watch(setUp("a.js", "/* a"));
    expect(watcher.result.errors).toHaveLength(1);
    expect((await (await watcher.edit({ "src/a.js": "/* a */ b" })).run()).default).toBe("b");
  });
});
