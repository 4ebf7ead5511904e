import { bundlers } from "@loadwright/loader-test";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { loaderOfMajor } from "../../loader-test/test/majors.ts";
import { project, valueOf, withBabel8 } from "./fixtures.ts";

const files = { "index.js": "export default (<aside />).type;" };
const REACT = { presets: ["@babel/preset-react"], exclude: /node_modules/ };

beforeEach(() => {
  for (const name of ["NODE_ENV", "BABEL_ENV"]) vi.stubEnv(name, undefined);
});
afterEach(() => void vi.unstubAllEnvs());

describe.each(bundlers(import.meta.url))("$name", ({ build, createProject }) => {
  const buildIn = (mode, options, { loader, home = withBabel8(createProject()), more } = {}) =>
    build({
      ...project({ ...files, ...more }, options, { loader, config: { mode, optimization: { minimize: false } } }),
      project: home,
    });

  it.each([
    ["the loader's options", REACT, {}],
    [
      "a preset of the project",
      { presets: ["./own.cjs"] },
      { "own.cjs": 'module.exports = () => ({ presets: ["@babel/preset-react"] });' },
    ],
  ])("runs Babel 8's JSX in production without NODE_ENV, with the preset in %s", async (_, options, more) => {
    const result = await buildIn("production", options, { more });
    expect(await valueOf(result)).toBe("aside");
    expect(result.warnings).toEqual([]);
  });

  it("keeps jsxDEV for development, and out of production's cache", async () => {
    const home = withBabel8(createProject());
    const options = { ...REACT, cacheDirectory: true };
    expect((await buildIn("development", options, { home })).text("main.js")).toContain(".jsxDEV)(");
    expect(await valueOf(buildIn("production", options, { home }))).toBe("aside");
  });

  it("warns of a config that asks for jsxDEV in production, which a stand-in only logs", async () => {
    const options = { presets: [["@babel/preset-react", { development: true }]] };
    expect((await buildIn("production", options)).warnings).toEqual([expect.stringMatching(/jsxDEV.*NODE_ENV/)]);
    const standIn = await buildIn("production", options, { loader: loaderOfMajor("babel-loader", 10) });
    expect([...standIn.errors, ...standIn.warnings]).toEqual([]);
  });
});
