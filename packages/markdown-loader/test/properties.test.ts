import { compileFunction } from "node:vm";
import { checkOptions, scanHtml, TextError } from "@loadwright/loader-kit";
import fc from "fast-check";
import { expect, it } from "vitest";
import { readFrontMatter } from "../src/front-matter.ts";
import { generateModule } from "../src/generate.ts";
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
