import path from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { meaningsOfUrl } from "../src/css/url-fallback.ts";
import { urlUses } from "../src/css/url-uses.ts";

it.each([
  ["a.png?x#y", "C:\\app\\parts", ["./parts/a.png?x#y"]],
  ["../img/a.png", "C:\\lib\\scss", ["../lib/img/a.png"]],
  ["a.png", "C:\\app\\100% #1", ["./100%25 %231/a.png"]],
  ["parts/~@/a.png", "C:\\app\\parts", ["./parts/parts/~@/a.png", "~@/a.png"]],
])("gives the meanings of %s from %s on Windows", (url, folder, expected) => {
  expect(meaningsOfUrl(url, folder, "C:\\app", path.win32)).toEqual(expected);
});

it("lists the URLs of any text in order, each within the text", () => {
  const piece = fc.constantFrom(
    "url(",
    ")",
    '"',
    "'",
    "{",
    "}",
    ";",
    "/*",
    "*/",
    "\\",
    "\n",
    "a",
    "@import ",
    "image-set(",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      const css = pieces.join("");
      const bounds = [0, ...urlUses(css).flatMap(({ start, end }) => [start, end]), css.length];
      expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
    }),
    { seed: 4, numRuns: 500 },
  );
});
