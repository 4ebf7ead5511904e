import fs from "node:fs";
import { createRequire } from "node:module";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { loaderOfMajor } from "../../loader-test/test/majors.ts";
import { OURS, project, valueOf } from "./fixtures.ts";

const require = createRequire(import.meta.url);

/** As frameworks do it: options of their own, memoized config items, and a caller that defeats the cache. */
const FRAMEWORK = `(babel) => {
  const items = {};
  return {
    customOptions: ({ stage, ...rest }) => ({ custom: stage, loader: { sourceType: "unambiguous", ...rest } }),
    config({ options }, { customOptions: word }) {
      items[word] ??= babel.createConfigItem([__dirname + "/say.cjs", { word }], { type: "plugin" });
      return { ...options, plugins: [...options.plugins, items[word]], caller: { ...options.caller, token: Math.random() } };
    },
    result(result) {
      const [first] = result.externalDependencies;
      return { ...result, code: result.code.replace("say", Array.isArray(first) ? "tuple" : typeof first) };
    },
  };
}`;
const files = {
  "hooks.cjs": `module.exports = ${FRAMEWORK};`,
  "reads.cjs": `module.exports = (api) => (api.cache.never(), api.addExternalDependency(__dirname + "/read.txt"), {});`,
  "read.txt": "",
};
const optionsFor = (stage) => (dir) => ({
  stage,
  customize: `${dir}/hooks.cjs`,
  plugins: ["./reads.cjs"],
  cacheDirectory: `${dir}/cache`,
  cacheCompression: false,
});

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it.each([
    [8, "string web"],
    [9, "string web"],
    [10, "tuple web"],
  ])("runs a framework's hooks as babel-loader %i does", async (major, expected) => {
    for (const loader of [loaderOfMajor("babel-loader", major), `babel-loader${major < 10 ? `-${major}` : ""}`]) {
      const result = await build(project(files, optionsFor("web"), { loader }));
      expect(await valueOf(result), loader).toBe(expected);
      expect(result.dependencies.files).toContain(result.project.path("read.txt"));
    }
  });

  it("keeps one cache entry for each of a framework's stages", async () => {
    let home;
    for (const stage of ["web", "html", "web"]) {
      const result = await build({ ...project(files, optionsFor(stage)), project: home });
      expect(await valueOf(result)).toBe(`tuple ${stage}`);
      home = result.project;
    }
    expect(fs.readdirSync(home.path("cache"))).toHaveLength(2);
  });
});

it("is also at babel-loader's deep path", () => {
  for (const deep of ["lib", "lib/index", "lib/index.js"]) expect(require(`${OURS}/${deep}`)).toBe(require(OURS));
});
