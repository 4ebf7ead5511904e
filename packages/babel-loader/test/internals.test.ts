// What the loader assumes about Babel beyond its documented API. A failure here names the assumption that a release broke.
import fs from "node:fs";
import { createRequire, syncBuiltinESMExports } from "node:module";
import path from "node:path";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it, vi } from "vitest";
import { RELATIVE_NAMES, ROOT_NAMES } from "../src/config-files.ts";
import { isPluginCrash, needsAsync } from "../src/errors.ts";
import { SAME_FOR_ALL_FILES } from "../src/run-babel.ts";

const require = createRequire(import.meta.url);
const [{ createProject }] = bundlers(import.meta.url);
const ALONE = { configFile: false, babelrc: false, filename: "a.js" };
const failureOf = (run) =>
  (async () => run())().then(
    () => "no error",
    (error) => error,
  );
const crashing = () => ({ visitor: { Program: () => undefined.size } });

describe.each(["babel-core-7.12", "babel-core-7.20", "@babel/core", "babel-core-8"])("%s", (name) => {
  const babel = require(name);

  it("looks for no config file that the loader does not know", () => {
    const home = createProject({ "package.json": "{}" });
    const spies = ["existsSync", "statSync"].map((method) => vi.spyOn(fs, method));
    syncBuiltinESMExports();
    babel.loadPartialConfigSync({ cwd: home.path("."), filename: "a.js" });
    const files = spies.flatMap((spy) => spy.mock.calls.map(([file]) => String(file)));
    for (const spy of spies) spy.mockRestore();
    syncBuiltinESMExports();
    const names = files.filter((file) => path.dirname(file) === home.path(".")).map((file) => path.basename(file));
    expect(names).toEqual(expect.arrayContaining([".babelrc", "babel.config.json"]));
    expect([...ROOT_NAMES, ...RELATIVE_NAMES]).toEqual(
      expect.arrayContaining(names.filter((one) => /babel/.test(one))),
    );
  });

  it("says so when its synchronous API meets a config that awaits", async () => {
    const cwd = createProject({ "babel.config.mjs": "await 0; export default {};" }).path(".");
    expect(needsAsync(await failureOf(() => babel.loadPartialConfigSync({ cwd })))).toBe(true);
  });

  it("marks an error from loading a plugin, and a crash in a visitor", async () => {
    const failure = (plugin) => failureOf(() => babel.transformAsync("", { ...ALONE, plugins: [plugin] }));
    expect((await failure(() => undefined.size)).message).toMatch(/^\[BABEL]/);
    expect(isPluginCrash(await failure(crashing))).toBe(true);
  });

  it("takes its resolved options back, with the same plugin instances", async () => {
    const plugin = vi.fn(() => ({ visitor: { Identifier: ({ node }) => void (node.name = "b") } }));
    const resolved = await babel.loadOptionsAsync({ ...ALONE, plugins: [plugin] });
    expect(babel.transformSync("a", resolved).code).toBe("b;");
    expect(plugin).toHaveBeenCalledOnce();
  });
});

it.each([
  ["@babel/core", "@babel/preset-env"],
  ["@babel/core", "@babel/preset-react"],
  ["babel-core-8", "babel-preset-env-8"],
  ["babel-core-8", "babel-preset-react-8"],
])("with %s, %s gives every file the same plugins", async (core, name) => {
  const file = require.resolve(name);
  expect(file).toMatch(SAME_FOR_ALL_FILES);
  const presets = [file];
  const keysFor = async (filename) =>
    (await require(core).loadOptionsAsync({ ...ALONE, filename, presets })).plugins.map(({ key }) => key);
  const expected = await keysFor(undefined);
  for (const ending of ["js", "jsx", "cjs", "mjs", "ts", "tsx"]) expect(await keysFor(`a.${ending}`)).toEqual(expected);
});
