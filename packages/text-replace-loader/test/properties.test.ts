import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import { applyEdits, mapEdits } from "@loadwright/loader-kit";
import fc from "fast-check";
import { expect, it } from "vitest";
import { collectChanges } from "../src/changes.ts";
import { stepsOf } from "../src/steps.ts";

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 20, size: "max" });
const sources = textOf("a", "b", "c", " ", "\n", "$", ".", "😀");
const replacements = textOf("$", "$", "&", "`", "'", "0", "1", "2", "<n>", "<", ">", "x", "\n");
const searches = fc.constantFrom("a", "", "$.", /a/g, /(a)|(b)/g, /(?<n>a)(b)?/, /\b/g, /(?:)/gu, /./gsy, /\s*/g);
const editsOf = (source, search, replace) => [...stepsOf({ search, replace })[0].findEdits(source, undefined)];

it("replaces exactly as String.prototype.replace does", () => {
  const property = fc.property(sources, searches, replacements, (source, search, replace) => {
    expect(applyEdits(source, editsOf(source, search, replace))).toBe(source.replace(search, replace));
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

it("joins very many matches into few edits with the same result", () => {
  const source = "ab a".repeat(200_000);
  const { edits } = collectChanges(source, editsOf(source, /a/g, "[$&]"));
  expect(edits.length).toBeLessThan(110_000);
  expect(applyEdits(source, edits) === source.replace(/a/g, "[$&]")).toBe(true);
});

it("maps every kept character back to itself", async () => {
  const property = fc.asyncProperty(sources, searches, textOf("x", "\n"), async (source, search, replace) => {
    const edits = editsOf(source, search, replace).filter(({ start, end, text }) => text !== source.slice(start, end));
    const [before, after] = [source.split("\n"), applyEdits(source, edits).split("\n")];
    const mapped = new Set();
    eachMapping(new TraceMap(mapEdits({ source }, edits, "/a.js")), (mapping) => {
      const character = after[mapping.generatedLine - 1][mapping.generatedColumn];
      if (character === undefined || character === "x") return;
      mapped.add(character);
      expect(before[mapping.originalLine - 1][mapping.originalColumn]).toBe(character);
    });
    expect(mapped.has("$")).toBe(after.join("").includes("$"));
  });
  await fc.assert(property, { seed: 2, numRuns: 2000 });
});
