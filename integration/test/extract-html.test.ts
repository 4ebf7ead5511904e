import { bundlers } from "@loadwright/loader-test";
import { expect, it } from "vitest";
import { ours } from "./setup.ts";

// extract-loader needs `loadModule`, which only webpack has.
const { build } = bundlers(import.meta.url).find(({ name }) => name === "webpack");

it.each([
  ["CommonJS", false, '<link rel="stylesheet" href="a.css"><img src=a.svg srcset="a.svg 2x"><script>`${1}`</script>'],
  ["an ES module", true, "<p>`a` ${b}</p>"],
])("gives extract-loader a page, from %s", async (_, esModule, html) => {
  const emitting = { loader: "file-loader", options: { name: "out/[name].[ext]", esModule: false } };
  const result = await build({
    files: { "index.js": 'import "./a.html";', "a.html": html, "a.css": "a{top:0}", "a.svg": "<svg/>" },
    rules: [
      { test: /\.html$/, use: [emitting, "extract-loader", ours("html", { esModule })] },
      { test: /\.(?:css|svg)$/, use: [emitting] },
    ],
  });
  expect([...result.errors, ...result.warnings]).toEqual([]);
  expect(result.text("out/a.html")).toBe(html.replace(/a\.(?:css|svg)/g, "/out/$&"));
});
