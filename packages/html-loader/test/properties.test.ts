import { compileFunction } from "node:vm";
import { findTemplateExpressions, htmlExpression, isFileUrl, scanHtml } from "@loadwright/loader-kit";
import fc from "fast-check";
import { parse } from "parse5";
import { expect, it } from "vitest";
import { findUrls } from "../src/sources/find-urls.ts";

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 30, size: "max" });
const MARKUP = [
  "<img ",
  "<img src=",
  " srcset=",
  "src",
  "=",
  '"',
  "'",
  ">",
  "/",
  " ",
  "\r\n",
  "a",
  "😀",
  ",",
  "&amp;",
  "<",
  "<!--",
  "-->",
  "<script>",
  "</script>",
  "<title>",
  "</title>",
  "<svg>",
  "</svg>",
  "<![CDATA[",
  "]]>",
];
const options = { resourcePath: "/a.html", isBundled: ({ url }) => isFileUrl(url) };

function imagesIn(node) {
  const own = node.tagName === "img" ? [node.attrs.map(({ name, value }) => [name, value])] : [];
  return [...own, ...(node.childNodes ?? []).flatMap(imagesIn)];
}

it("sees the images that a full parser sees, and knows where their values are", () => {
  const property = fc.property(textOf(...MARKUP), (html) => {
    const images = scanHtml(html).filter(({ name }) => name === "img");
    expect(images.map(({ attributes }) => attributes.map(({ name, value }) => [name, value]))).toEqual(
      imagesIn(parse(html)),
    );
    for (const { value, valueRange } of images.flatMap(({ attributes }) => attributes)) {
      expect(html.slice(valueRange.start, valueRange.end).replaceAll("&amp;", "&").replaceAll("\r\n", "\n")).toBe(
        value,
      );
    }
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
});

it("gives ordered, non-empty URLs for any input", () => {
  const property = fc.property(textOf(...MARKUP, "{{", "}}", "<%", "%>", "${", "#", " 2x"), (html) => {
    const offsets = findUrls(html, options).urls.flatMap(({ start, end }) => [start, end]);
    expect(offsets).toEqual([...new Set(offsets)].sort((a, b) => a - b));
    expect(offsets.every((offset) => offset <= html.length)).toBe(true);
  });
  fc.assert(property, { seed: 2, numRuns: 5000 });
});

it("generates an expression that evaluates to the HTML", () => {
  const linked = { marker: "__asset0_", slots: [{ asset: 0, quote: '"', syntax: "url" }] };
  const text = fc.oneof(fc.string({ unit: "binary" }), textOf("\\", '"', "</script", "$&", "\u2028", "_", "0"));
  const property = fc.property(text, text, (before, after) => {
    const code = htmlExpression({ ...linked, html: `${before}__asset0_0_${after}` });
    expect(compileFunction(`return ${code}`, ["___HTML_LOADER_IMPORT_0___", "__escapeUrl"])("url", String)).toBe(
      `${before}url${after}`,
    );
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

it("copes with very deep nesting and very many unclosed expressions", () => {
  expect(findUrls(`${"<div>".repeat(100_000)}<img src=a>`, options).urls).toHaveLength(1);
  expect(findTemplateExpressions("{{ <% ${ ".repeat(200_000))).toEqual([]);
});
