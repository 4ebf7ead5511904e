import fs from "node:fs";
import { bundlers } from "@loadwright/loader-test";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { loaderOfMajor } from "../../loader-test/test/majors.ts";
import { describeValue } from "../src/fingerprint.ts";
import { project, say, SAY_PLUGIN, valueOf } from "./fixtures.ts";

describe.each(bundlers(import.meta.url))("$name", ({ build, createProject }) => {
  function cachedProject(files = {}) {
    const home = createProject(project(files).files);
    const folder = home.path("node_modules/.cache/babel-loader");
    let runs = 0;
    const count = () => ({ visitor: { Program: () => void (runs += 1) } });
    return {
      entries: () => fs.readdirSync(folder).map((name) => `${folder}/${name}`),
      /** The entry's value, and whether Babel had to run. */
      async again(edits = {}, { plugins = [], ...options } = {}) {
        runs = 0;
        const setUp = project({}, { cacheDirectory: true, plugins: [count, ...plugins], ...options });
        return [await valueOf(build({ ...setUp, files: edits, project: home })), runs > 0 ? "miss" : "hit"];
      },
    };
  }

  it("keeps one entry for a file through edits to it, its config, its plugin and the identifier", async () => {
    const { again, entries } = cachedProject({ ".babelrc": JSON.stringify(say("a")) });
    expect(await again()).toEqual(["say a", "miss"]);
    expect(await again()).toEqual(["say a", "hit"]);
    expect(await again({ "index.js": 'export default "say:";' })).toEqual(["say: a", "miss"]);
    expect(await again({ ".babelrc": JSON.stringify(say("b")) })).toEqual(["say: b", "miss"]);
    expect(await again({ "say.cjs": `module.exports = ${SAY_PLUGIN.replace('" "', '"-"')};` })).toEqual([
      "say:-b",
      "miss",
    ]);
    expect(await again({}, { cacheIdentifier: "2" })).toEqual(["say:-b", "miss"]);
    expect(await again({}, { cacheIdentifier: "2" })).toEqual(["say:-b", "hit"]);
    expect(entries()).toEqual([expect.stringMatching(/\.json\.gz$/)]);
  });

  it("keeps two ways of building a file side by side", async () => {
    const { again } = cachedProject();
    for (const outcome of ["miss", "hit"]) {
      for (const word of ["modern", "legacy"]) expect(await again({}, say(word))).toEqual([`say ${word}`, outcome]);
    }
  });

  it.each([true, false])("takes a damaged entry for a miss (compression: %s)", async (cacheCompression) => {
    const { again, entries } = cachedProject();
    await again({}, { cacheCompression });
    const [file] = entries();
    const whole = fs.readFileSync(file, "latin1");
    const altered = cacheCompression ? `${whole.slice(0, 30)}??${whole.slice(32)}` : whole.replace("say", "sad");
    for (const damaged of ["", "null", whole.slice(0, -9), altered]) {
      fs.writeFileSync(file, damaged, "latin1");
      expect(await again({}, { cacheCompression })).toEqual(["say", "miss"]);
    }
    expect(await again({}, { cacheCompression })).toEqual(["say", "hit"]);
  });

  it("notices a change to a file that a plugin depends on", async () => {
    const plugin = `module.exports = (api, _, folder) => {
      const word = api.cache.invalidate(() => require("fs").readFileSync(folder + "/word.txt", "utf8"));
      api.addExternalDependency(folder + "/word.txt");
      return (${SAY_PLUGIN})(api, { word });
    };`;
    const { again } = cachedProject({ "say.cjs": plugin, "word.txt": "one", ".babelrc": JSON.stringify(say("")) });
    expect(await again()).toEqual(["say one", "miss"]);
    expect(await again()).toEqual(["say one", "hit"]);
    expect(await again({ "word.txt": "two" })).toEqual(["say two", "miss"]);
  });

  it("builds with a warning when the folder cannot be written", async () => {
    const result = await build(project({}, (dir) => ({ cacheDirectory: `${dir}/index.js/cache` })));
    expect(await valueOf(result)).toBe("say");
    expect(result.warnings).toEqual([expect.stringContaining("the cache in index.js/cache could not be written")]);
    const loader = loaderOfMajor("babel-loader", 10);
    const standIn = await build(project({}, (dir) => ({ cacheDirectory: `${dir}/index.js/cache` }), { loader }));
    expect([await valueOf(standIn), standIn.warnings]).toEqual(["say", []]);
  });
});

it("describes two option values alike only if they are alike", () => {
  const value = fc.jsonValue({ maxDepth: 2, stringUnit: fc.constantFrom('"', ",", ":", "a", "[") });
  fc.assert(
    fc.property(
      value,
      value,
      (a, b) => (describeValue(a) === describeValue(b)) === (JSON.stringify(a) === JSON.stringify(b)),
    ),
    { seed: 1, numRuns: 2000 },
  );
  const cycle = { cycle: {} };
  cycle.cycle = cycle;
  const beyondJson = [
    /a/,
    /b/,
    () => 1,
    () => 2,
    new Set([1]),
    new Set([2]),
    new Map(),
    {},
    undefined,
    null,
    1n,
    1,
    cycle,
  ];
  expect(new Set(beyondJson.map((one) => describeValue(one))).size).toBe(beyondJson.length);
});
