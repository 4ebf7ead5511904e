import { createRequire } from "node:module";
import { expect, it } from "vitest";
import { CSS } from "./setup.ts";

const require = createRequire(import.meta.url);
const MAP = { version: 3, sources: ["a.scss"], sourceRoot: "webpack://", mappings: "AAAA" };

/** What a use of the runtime's files gives with ours, and with those of a published loader. */
const withBoth = (published, use) =>
  [CSS, published].map((name) => use((file) => require(`${name}/dist/runtime/${file}`)));

it.each([
  ["css-loader", "noSourceMaps"],
  ["css-loader", "sourceMaps.js"],
])("a list's text is that of %s with %s", (published, textOf) => {
  const [ours, theirs] = withBoth(published, (load) => {
    const [inner, outer] = [0, 1].map(() => load("api")(load(textOf)));
    inner.push([1, "a{}", "screen", MAP, "top: 0", ""], [2, "b{}", ""]);
    outer.i(inner, "print", false, "left: 0", "x");
    outer.i(inner, "", true);
    return String(outer);
  });
  expect(ours).toContain("@layer x {");
  expect(ours).toBe(theirs);
});

it("has css-loader 5's name for the text with a map", () => {
  const [ours, theirs] = withBoth("css-loader-5", (load) => load("cssWithMappingToString")([1, "a{}", "", MAP]));
  expect(ours).toBe(theirs);
});

it.each([
  [null],
  ["a.png"],
  ["'a.png'", { hash: "#b" }],
  ["a b.png"],
  ['a"b.png'],
  ["a%20b.png"],
  [{ __esModule: true, default: "a.png" }, { needQuotes: true }],
  [new URL("https://a.test/a.png")],
])("getUrl(%j, %j) is css-loader's", (...parameters) => {
  const [ours, theirs] = withBoth("css-loader", (load) => load("getUrl.js")(...parameters));
  expect(ours).toBe(theirs);
});
