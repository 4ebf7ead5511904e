import { createRequire } from "node:module";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { withBabel8 } from "../fixtures.ts";
import { compareEngines, syntaxIn } from "./both-engines.ts";
import { NEEDS_LOWERING, PITFALLS, SAMPLES } from "./samples.ts";

const require = createRequire(import.meta.url);
const requireFromPreset = createRequire(require.resolve("@babel/preset-env"));
const asFiles = (names) => Object.fromEntries(names.map((name) => [`${name}.js`, SAMPLES[name]]));
const ALL = asFiles(Object.keys(SAMPLES));
const RUNNABLE = asFiles(Object.keys(SAMPLES).filter((name) => !NEEDS_LOWERING.includes(name)));
const ASSUMING = asFiles(
  Object.keys(SAMPLES).filter((name) =>
    /class|private|spread|destruct|for-of|param|templ|chaining|nullish|computed/.test(name),
  ),
);
const env = (options, rest) => ({ presets: [["@babel/preset-env", options]], ...rest });
const [{ build }, rspack] = bundlers(import.meta.url);

it("has a sample for each transform of preset-env", () => {
  const names = Object.keys(requireFromPreset("@babel/compat-data/plugins")).filter((name) =>
    name.startsWith("transform-"),
  );
  expect(Object.keys(SAMPLES).map((name) => `transform-${name}`)).toEqual(expect.arrayContaining(names));
});

/** Babel's own plugins need these beside them. */
const COMPANIONS = {
  "class-properties": ["private-methods"],
  "private-methods": ["class-properties"],
  "private-property-in-object": ["class-properties", "private-methods"],
};

describe("one plugin", () => {
  it.each(Object.keys(SAMPLES))("%s", async (name) => {
    const plugins = [name, ...(COMPANIONS[name] ?? [])].map((one) =>
      requireFromPreset.resolve(`@babel/plugin-transform-${one}`),
    );
    const { values } = await compareEngines(build, asFiles([name]), { plugins });
    expect(values[`${name}.js`]).toBeDefined();
  });
});

it("knows the transform of generators under its old name", async () => {
  const plugins = [require.resolve("babel-plugin-regenerator-7.16")];
  const { report } = await compareEngines(build, asFiles(["arrow-functions"]), { plugins });
  expect(report).toEqual({ "by SWC": 1 });
});

describe("preset-env", () => {
  it.each([
    ["ie 11", false],
    ["chrome 49", true],
    ["chrome 58", false],
    ["edge 16", true],
    ["firefox 60", false],
    ["safari 10", true],
    ["safari 14", true],
    ["safari 16", false],
  ])("for %s, bugfixes %s", async (targets, bugfixes) => {
    const { report } = await compareEngines(build, ALL, env({ targets, bugfixes }));
    expect(report["by SWC"]).toBeGreaterThanOrEqual(30);
  });

  it("leaves the syntax that current browsers have", async () => {
    const { code } = await compareEngines(rspack.build, RUNNABLE, env({ targets: "chrome 120" }));
    for (const name of Object.keys(RUNNABLE)) {
      // Whatever the targets, SWC prints these numbers as plain decimals.
      const kept = syntaxIn(code(name, "babel")).filter((kind) => kind !== "1_0" && kind !== "0b1");
      expect(syntaxIn(code(name))).toEqual(expect.arrayContaining(kept));
    }
  });

  it.each(Object.keys(PITFALLS))("leaves to Babel %s", async (reason) => {
    const { report } = await compareEngines(build, { "a.js": PITFALLS[reason] }, env({ targets: "ie 11" }));
    expect(report).toEqual({ "by Babel": 1, [reason]: 1 });
  });

  it("follows exclude", async () => {
    const exclude = ["transform-arrow-functions", "transform-async-to-generator", "transform-regenerator"];
    const { code, report } = await compareEngines(build, ALL, env({ targets: "ie 11", exclude }));
    expect(syntaxIn(code("async-to-generator.js"))).toEqual(["ArrowFunctionExpression", "async function"]);
    expect(report["by SWC"]).toBeGreaterThanOrEqual(30);
  });

  it("is loose where Babel is", async () => {
    // Loose code takes everything that it spreads for a full array.
    const samples = Object.entries(ALL).map(([name, source]) => [
      name,
      source.replaceAll("new Set([", "([").replace("[, 1]", "[1]"),
    ]);
    const { report } = await compareEngines(build, Object.fromEntries(samples), env({ targets: "ie 11", loose: true }));
    expect(report["by SWC"]).toBeGreaterThanOrEqual(30);
  });

  it.each([...require("@babel/core/lib/config/validation/options").assumptionsNames])("assumes %s", async (name) => {
    const assumptions = { [name]: name !== "noNewArrows" };
    const { values } = await compareEngines(build, ASSUMING, env({ targets: "ie 11" }, { assumptions }));
    expect(Object.keys(values)).toEqual(Object.keys(ASSUMING));
  });

  it("works with Babel 8", async () => {
    const { report } = await compareEngines(rspack.build, ALL, env({ targets: "chrome 58" }), {
      project: withBabel8(rspack.createProject()),
    });
    expect(report["by SWC"]).toBeGreaterThanOrEqual(30);
  });
});
