import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { loaderOfMajor } from "../../loader-test/test/majors.ts";
import { marker, marksOf, project } from "./fixtures.ts";

const config = (name) => `{ plugins: [${marker(name)}] }`;
const files = {
  "index.js": `import a from "./both/a.css"; import b from "./modern/a.css"; export default a + b;`,
  "both/a.css": "",
  "both/.postcssrc.js": `module.exports = ${config("rc")};`,
  "both/postcss.config.js": `module.exports = ${config("config")};`,
  "modern/a.css": "",
  "modern/postcss.config.mjs": `export const plugins = [${marker("module")}];`,
};

describe.each(bundlers(import.meta.url))("$name", ({ build, createProject }) => {
  it.each([
    [4, ["rc"]],
    [5, ["rc"]],
    [6, ["rc"]],
    [7, ["config", "module"]],
    [8, ["config", "module"]],
  ])("finds the configs that postcss-loader %i finds", async (major, expected) => {
    for (const loader of [loaderOfMajor("postcss-loader", major), `postcss-loader${major < 8 ? `-${major}` : ""}`]) {
      expect(await marksOf(build(project(files, {}, { loader }))), loader).toEqual(expected);
    }
  });

  it.runIf(process.platform === "linux")("reads the user's own config only from 8 on", async () => {
    vi.stubEnv("XDG_CONFIG_HOME", createProject({ "postcss/config.js": `module.exports = ${config("user")};` }).dir);
    onTestFinished(() => void vi.unstubAllEnvs());
    const marksWith = (major) => marksOf(build(project({}, {}, { loader: loaderOfMajor("postcss-loader", major) })));
    expect([await marksWith(7), await marksWith(8)]).toEqual([[], ["user"]]);
  });
});
