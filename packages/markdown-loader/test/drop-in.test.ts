import { createRequire } from "node:module";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { exportsOf, OURS, project } from "./fixture.ts";

const require = createRequire(import.meta.url);
const oldMarked = createRequire(require.resolve("markdown-loader"))("marked");

const DOCUMENT = `# A & B <i>c</i> \`d<e>\` it's ❤ É_x-y 1.2 — z
# a
# a
# a-1
## [l](u) ![i](x.png) &copy; &#65;
## Contents <!-- skip -->
## <a name="x"></a> Q &
## before -- after <br> R&D \\& \`&amp;\` ![alt](x.png) &#x42;

"Quoted", it's -- a --- b... **bold** *em* ~~del~~ \\* <b>raw</b>  
next
line [rel](p/q "t & u") [root](/r) [hash](#h) https://example.com <a@example.com>

***

- [x] done
- open
  1. nested

3. loose

4. list

> quote

\`\`\`js title
let a = "<b>";
\`\`\`

    indented

| a | b |
|:--|--:|
| 1 | 2 |
`;

function oldRenderer() {
  const renderer = new oldMarked.Renderer();
  renderer.heading = (text, level, raw, slugger) =>
    `<h${level + 1} id="x-${slugger.slug(raw)}">${text}</h${level + 1}>`;
  renderer.link = (href, title, text) => `<a href="${href}" title="${title ?? ""}" target="_blank">${text}</a>`;
  renderer.paragraph = (text) => `<p class="p">${text}</p>`;
  return renderer;
}

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it.each([
    ["the defaults", {}],
    ["prefixes", { headerPrefix: "h-", langPrefix: "hljs lang-" }],
    ["plain CommonMark", { gfm: false, headerIds: false, mangle: false, smartLists: true, highlight: null }],
    ["breaks and typography", { breaks: true, smartypants: true, xhtml: true }],
    ["flags that are only truthy or falsy", { breaks: 1, headerIds: null, highlight: false }],
    ["a base URL", { baseUrl: "https://example.com/docs/page" }],
    ["a relative base URL", { baseUrl: "/docs/" }],
    ["sanitize", { sanitize: true, silent: true, headerIds: false }],
    ["a sanitizer", { sanitize: true, silent: true, headerIds: false, sanitizer: (html) => html.replace("b", "u") }],
    ["a highlighter", { highlight: (code, language) => (language ? `<b>${language} ${code.length}</b>` : code) }],
    ["a renderer of marked 4", { renderer: oldRenderer(), highlight: (code) => `<b>${code.length}</b>` }],
    ["a tokenizer of marked 4", { tokenizer: Object.assign(new oldMarked.Tokenizer(), { del: () => undefined }) }],
    ["hooks", { hooks: Object.assign(new oldMarked.Hooks(), { postprocess: (html) => `<main>${html}</main>` }) }],
    ["walkTokens", { walkTokens: (token) => token.type === "heading" && token.depth++ }],
  ])("gives markdown-loader's page with %s", async (_, options) => {
    async function pageOf(loader?) {
      const { document } = await exportsOf(
        build(project(DOCUMENT, { loader, options, rule: { type: "asset/source" } })),
      );
      return document.body.innerHTML;
    }
    expect(await pageOf()).toBe(await pageOf("markdown-loader"));
  });

  it.each([OURS, "markdown-loader"])("gives HTML to a wrapper that awaits it: %s", async (loader) => {
    const files = {
      "index.js": 'export { default } from "./a.md";',
      "a.md": "# a",
      "wrap.cjs": `module.exports = async function (text) {
        return "export default " + JSON.stringify(await require(${JSON.stringify(loader)}).call(this, text));
      };`,
    };
    const result = await build({ files, rules: [{ test: /\.md$/, loader: "./wrap.cjs" }] });
    expect((await result.run()).default).toBe('<h1 id="a">a</h1>\n');
  });
});
