import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { checkOptions, scanHtml, TextError } from "@loadwright/loader-kit";
import fc from "fast-check";
import { expect, it } from "vitest";
import { readFrontMatter } from "../src/front-matter.ts";
import { generateModule } from "../src/generate.ts";
import { refuseCostlyMarkdown } from "../src/limits.ts";
import { optionsSchema } from "../src/options.ts";
import { renderMarkdown } from "../src/render.ts";

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 25, size: "max" });

it("lets no element, handler or script link through when escaping", async () => {
  const settings = checkOptions(optionsSchema, { rawHtml: "escape" });
  const text = textOf(
    "<u>",
    "<u ",
    "<pre>",
    "onx=",
    '"',
    "'",
    ">",
    "[",
    "![",
    "](",
    ")",
    "]",
    "[^",
    "]: ",
    "javascript:",
    "&#106;",
    "avascript:",
    "\\",
    "`",
    "```",
    "\n",
    "\n\n",
    " ",
    "# ",
    "> [!TIP]\n",
    "<",
  );
  const property = fc.asyncProperty(text, async (markdown) => {
    for (const { type, name, attributes } of scanHtml((await renderMarkdown(markdown, settings)).html)) {
      expect([type, name === "u"]).toEqual(["tag", false]);
      expect(attributes.filter((one) => one.name.includes("onx"))).toEqual([]);
      expect(attributes.filter((one) => /^(href|src)$/.test(one.name) && /^\s*javascript:/.test(one.value))).toEqual(
        [],
      );
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 3000 });
});

it("gives every heading an id of its own", async () => {
  const settings = checkOptions(optionsSchema, {});
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom("a", "a-1", "A 1", "!", "-1", "section")),
    async (titles) => {
      const { toc } = await renderMarkdown(titles.map((title) => `# ${title}\n`).join(""), settings);
      expect(new Set(toc.map(({ id }) => id).filter(Boolean)).size).toBe(titles.length);
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 300 });
});

it("ends any front matter in data or a located error", async () => {
  const property = fc.asyncProperty(
    textOf("a", ": ", "\n", "\r", " ", "\t", "- ", "[", "{", "&a ", "*a", "<<", '"', "!!", "? "),
    async (yaml) => {
      const source = `---\n${yaml}\n---\n`;
      const outcome = await readFrontMatter(source).catch((error) => error);
      expect(outcome instanceof TextError ? outcome.offset : outcome.bodyStart).toBeLessThanOrEqual(source.length);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 2000 });
});

it("generates a module that evaluates to its data", () => {
  const property = fc.property(fc.string({ unit: "binary" }), fc.jsonValue(), (html, value) => {
    const exports = {};
    const linked = { html, marker: "__asset0_", slots: [], assets: [] };
    compileFunction(generateModule(linked, { frontMatter: { value }, toc: [] }, false), ["exports"])(exports);
    expect([exports.default, JSON.stringify(exports.frontMatter)]).toEqual([html, JSON.stringify({ value })]);
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

it("makes the heading ids that markdown-loader's marked makes", async () => {
  const require = createRequire(import.meta.url);
  const oldMarked = createRequire(require.resolve("markdown-loader"))("marked");
  const idsIn = (html) => Array.from(html.matchAll(/<h1 id="(.*?)">/g), ([, id]) => id);
  const text = textOf(..." ,É,b,-,--,.,&,&amp;,&#65;,&copy;,<i>,</i>,<!-- c -->,< ,`<b>`,\\*,'".split(","));
  const property = fc.asyncProperty(text, fc.boolean(), async (heading, smartypants) => {
    const markdown = `# a${heading}\n`.repeat(2);
    const { html } = await renderMarkdown(markdown, checkOptions(optionsSchema, { smartypants }));
    expect(idsIn(html)).toEqual(idsIn(oldMarked.parse(markdown, { smartypants })));
  });
  await fc.assert(property, { seed: 4, numRuns: 1000 });
});

it.each([
  ["a list item", `- a\n${"b\n".repeat(50_000)}`],
  ["a quote", ">a\nb\n".repeat(50_000)],
  ["a word", "www.a.b/(".repeat(20_000)],
  ["unclosed notes", "[^".repeat(50_000)],
  ["unclosed comments", `a ${"<!--".repeat(50_000)}`],
  ["a table", `${"|a".repeat(2000)}\n${"|-".repeat(2000)}\n${"a\n".repeat(2000)}`],
  ["very many items", "- - - - a\n".repeat(500_000)],
  ["footnotes", "[^a]: b\n\n".repeat(20_000)],
])("refuses %s that would cost marked too much", (_, markdown) => {
  expect(() => refuseCostlyMarkdown(markdown)).toThrow("would take too long");
});

it("takes long lists, tables, quotes and code", () => {
  const blocks = ["- a\n  b\n", "|a|b|\n|-|-|\n", "> a\n", "a\n"].map((lines) => lines.repeat(50_000));
  expect(() => refuseCostlyMarkdown(`${blocks.join("\n")}\n- a\n  \`\`\`\n${blocks[3]}`)).not.toThrow();
});
