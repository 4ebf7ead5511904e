import { bundlers } from "@loadwright/loader-test";
import HtmlWebpackPlugin from "html-webpack-plugin";
import { codeToHtml } from "shiki";
import { describe, expect, it } from "vitest";
import { THREAD_LOADER } from "../../loader-test/test/thread-loader.ts";
import { exportsOf, OURS, project, SVG } from "./fixture.ts";

const TEA = `---
title: Tea
tags: [green, 2]
---

# Brew

## Brew *it* &amp; \`a<b\`

# Brew

![cup](dot.svg) ![s](<my dot.svg>)

> [!NOTE]
> hot

Leaf[^1]

[^1]: green ![](dot.svg)
`;

describe.each(bundlers(import.meta.url))("$name", ({ name, build, watch }) => {
  const load = (markdown, settings?) => exportsOf(build(project(markdown, settings)));

  it.each([
    ["alone", []],
    ["before our html-loader", ["@loadwright/html-loader"]],
    ["before the published html-loader", ["html-loader"]],
  ])("renders ids, images, alerts and footnotes, %s", async (_, after) => {
    const { all, html } = await load(TEA, { after });
    expect(html).toMatch(/^<h1 id="brew">Brew<\/h1>/);
    expect(all("h1", ({ id }) => id)).toEqual(["brew", "brew-1"]);
    expect(all("img", ({ src }) => new URL(src).pathname)).toEqual([
      "/out/dot.svg",
      "/out/my%20dot.svg",
      "/out/dot.svg",
    ]);
    expect(all(".markdown-alert-note p", (p) => p.textContent)).toEqual(["Note", "hot"]);
    expect(all("sup a", ({ hash }) => hash)).toEqual(["#footnote-1"]);
    expect(all("#footnote-1", (note) => note.textContent)).toEqual([expect.stringContaining("green")]);
  });

  it.each([
    ["LF", TEA],
    ["CRLF and a byte-order mark", `\ufeff${TEA.replaceAll("\n", "\r\n")}`],
    ["CR", TEA.replaceAll("\n", "\r")],
    ["UTF-16", Buffer.from(`\ufeff${TEA}`, "utf16le")],
  ])("exports front matter and a table of contents from a file with %s", async (_, markdown) => {
    const { frontMatter, toc } = await load(markdown);
    expect(frontMatter).toEqual({ title: "Tea", tags: ["green", 2] });
    expect(toc).toEqual([
      { depth: 1, text: "Brew", id: "brew" },
      { depth: 2, text: "Brew it & a<b", id: "brew-it--ab" },
      { depth: 1, text: "Brew", id: "brew-1" },
    ]);
  });

  it("keeps front matter as data", async () => {
    const text = "`${x}` \\ </script> \u2028";
    const { frontMatter } = await load(`---\n__proto__: { a: 1 }\ntext: '${text}x'\nmost: .inf\nday: 2024-01-02\n---`);
    expect(Object.entries(frontMatter)).toEqual([
      ["__proto__", { a: 1 }],
      ["text", `${text}x`],
      ["most", Infinity],
      ["day", "2024-01-02"],
    ]);
  });

  it.each([
    ["", ""],
    ["---\n---\na", "<p>a</p>\n"],
    ["---\n# a\n---", '<hr>\n<h1 id="a">a</h1>\n<hr>\n'],
    ["---\n\n*a* b\n\n---", "<hr>\n<p><em>a</em> b</p>\n<hr>\n"],
  ])("finds no front matter in %j", async (markdown, html) => {
    expect(await load(markdown)).toMatchObject({ html, frontMatter: {} });
  });

  it.each([
    ["---\na: 1\na: 2\n---\n", {}, "a.md:3:1: The front matter is not valid YAML"],
    ["---\na: 1\nb: [c\n---\n", {}, "a.md:3:6: The front matter"],
    ["---\na: 1\nb: *c\n---\n", {}, "a.md:3:4: The front matter"],
    ["---\na: &a [*a]\n---\n", {}, "contains itself"],
    ["---\na: 1\n---\nno pic.png\n\n![](<no pic.png>)", {}, "a.md:6:6: Can't resolve 'no%20pic.png'"],
    ["a".repeat(12 * 2 ** 20 + 1), {}, "a.md is larger than 12 MB"],
    [`---\na: ${"b".repeat(2 ** 20)}\n---\n`, {}, "a.md:1:1: The front matter is larger than 1 MB"],
    [`[a]: ${"b".repeat(20_000)}\n\n${"[a] ".repeat(2000)}`, {}, "The links add up to more than 32 MB"],
    [`${">".repeat(20_000)} a`, {}, "nest too deeply"],
  ])("places error %#", async (markdown, options, message) => {
    const { errors } = await build(project(markdown, { options }));
    expect(errors).toEqual([expect.stringContaining(message)]);
    expect(errors[0]).not.toContain("Please report");
  });

  it("names the option whose function crashes, and gives its frames", async () => {
    function crash() {
      return undefined.length;
    }
    const cases = {
      highlight: { highlight: crash },
      "renderer.code": { renderer: { code: crash } },
      "tokenizer.fences": { tokenizer: { fences: crash } },
      "hooks.postprocess": { hooks: { postprocess: crash } },
      walkTokens: { walkTokens: async () => crash() },
      sanitizer: { sanitize: true, sanitizer: crash },
      "extensions[0].renderer": { extensions: [{ name: "code", renderer: crash }] },
    };
    const names = Object.keys(cases);
    const { errors } = await build({
      files: {
        "index.js": names.map((_, index) => `import "./a.md?${index}";`).join(""),
        "a.md": "<b>\n\n```\na\n```",
      },
      rules: names.map((one, index) => ({ resourceQuery: `?${index}`, loader: OURS, options: cases[one] })),
    });
    const culprits = errors.map(
      (error) => /a\.md: the "(.*)" function failed: TypeError.*\s+at .*crash/.exec(error)?.[1],
    );
    expect(new Set(culprits)).toEqual(new Set(names));
  });

  it("bundles thousands of images", async () => {
    expect((await load("![](dot.svg)\n".repeat(6000))).html.match(/"\/out\/dot\.svg"/g)).toHaveLength(6000);
  });

  it("bundles relative images only, in raw HTML too, beside a file-loader rule", async () => {
    const markdown =
      '![](é.svg#a) ![](/served.png) ![](https://example.com/a.png) <img src="dot.svg"> `<img src="no.png">` ![](no.png)';
    const rules = [{ test: /\.svg$/, loader: "file-loader", options: { name: "[name].[ext]" } }];
    const result = await build(project(markdown, { rules, options: { onMissing: "ignore" } }));
    const sources = (await exportsOf(result)).all("img", (image) => image.getAttribute("src"));
    expect(sources).toEqual(["/é.svg#a", "/served.png", "https://example.com/a.png", "/dot.svg", "no.png"]);
    expect(result.assets).toEqual(["dot.svg", "main.js", "é.svg"]);
    expect(result.text("dot.svg")).toBe(SVG);
  });

  it("chooses its output by what reads it, unless told", async () => {
    const html = "<p>a</p>\n";
    expect((await load("a", { rule: { type: "asset/source" } })).html).toBe(html);
    expect((await load("a", { rule: { type: "asset/source" }, options: { output: "module" } })).html).toContain(
      "export default",
    );
    expect((await build(project("a", { options: { output: "html" } }))).errors[0]).toContain("parse");
  });

  it("generates CommonJS", async () => {
    const settings = project("---\na: 1\n---\n![](dot.svg)", { options: { esModule: false } });
    expect(await exportsOf(build(settings))).toMatchObject({
      html: '<p><img src="/out/dot.svg" alt=""></p>\n',
      frontMatter: { a: 1 },
    });
  });

  it("is html-webpack-plugin's template loader", async () => {
    const result = await build(
      project("![](dot.svg)", { config: { plugins: [new HtmlWebpackPlugin({ template: "a.md" })] } }),
    );
    expect(result.text("index.html")).toContain('<img src="/out/dot.svg" alt="">');
  });

  it("applies marked's extensions and plugins", async () => {
    const extensions = [
      { name: "codespan", renderer: ({ text }) => `<kbd>${text}</kbd>` },
      { walkTokens: async (token) => token.type === "heading" && token.depth++ },
    ];
    const { html, toc } = await load("# a\nPress `x`", { options: { extensions } });
    expect([html, toc[0].depth]).toEqual(['<h2 id="a">a</h2>\n<p>Press <kbd>x</kbd></p>\n', 2]);
  });

  it("takes a renderer with today's signatures", async () => {
    const renderer = { codespan: ({ text }) => `<kbd>${text}</kbd>` };
    expect((await load("# `a`", { options: { renderer } })).html).toBe('<h1 id="a"><kbd>a</kbd></h1>\n');
  });

  it("highlights with Shiki", async () => {
    const highlight = (code, lang) =>
      codeToHtml(code, { lang: lang || "text", theme: "github-light", tokenizeTimeLimit: 0 });
    const { all } = await load("- ```js title\n  let n = 1\n  ```\n\n```\n<a>\n```", { options: { highlight } });
    expect(all("pre", (block) => [block.classList[0], block.textContent])).toEqual([
      ["shiki", "let n = 1"],
      ["shiki", "<a>"],
    ]);
    expect(all("span[style]", (span) => span.textContent)).toContain("let");
  });

  it('makes raw HTML, script links and other files harmless with rawHtml: "escape"', async () => {
    const markdown = `<script>alert(1)</script>

<pre> <b onclick=x> [a](javascript:x) [b](JaVa&#115;cript&colon;x) [c](<java\tscript:x>) <javascript:x> [d][r]
![e" onerror="x](data:text/html,x) ![f" onerror="x](dot.svg 'g" onload="x') ![](notes.txt) ![](raw-loader!./dot.svg)
[ok](https://example.com) x[^"><u>]

[r]: vbscript:x
[^"><u>]: <i>note</i>

\`\`\`"><u>
<u>
\`\`\``;
    const result = await build(project(markdown, { options: { rawHtml: "escape" } }));
    const { all, document } = await exportsOf(result);
    expect(all("script, b, u, i, [onerror], [onload]", (element) => element.outerHTML)).toEqual([]);
    expect(all("a:not([href^='#'])", ({ href }) => href)).toEqual(["https://example.com/"]);
    expect(document.body.textContent).toContain("<script>alert(1)</script>");
    expect(result.assets).toEqual(["main.js", "out/dot.svg"]);
  });

  it("warns of a misspelt option", async () => {
    const { warnings } = await build(project("a", { options: { rawHTML: "escape" } }));
    expect(warnings).toEqual([expect.stringContaining('Did you mean "rawHtml"?')]);
  });

  it("runs in a worker", async () => {
    const use = name === "rspack" ? [{ loader: OURS, options: {}, parallel: true }] : [THREAD_LOADER, OURS];
    expect((await load("![](dot.svg)", { rule: { use } })).html).toContain('src="/out/dot.svg"');
  });

  it("recovers in watch mode from bad front matter and a missing image", async () => {
    const watcher = await watch(project("---\na: [\n---\n"));
    expect(watcher.result.errors).toHaveLength(1);
    expect((await watcher.edit({ "a.md": "# a\n![](new.svg)" })).errors).toEqual([expect.stringContaining("new.svg")]);
    expect((await exportsOf(watcher.edit({ "new.svg": SVG }))).html).toMatch(/id="a".*\/out\/new\.svg/s);
  });
});
