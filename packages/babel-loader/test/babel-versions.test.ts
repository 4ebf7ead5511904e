import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { project, say, SAY_PLUGIN, valueOf, withBabel } from "./fixtures.ts";

const NAMES = ["a", "b", "c", "d", "e", "f"];
const sideBySide = {
  "index.js": `${NAMES.map((name) => `import ${name} from "./${name}.js";`).join("")} export default [${NAMES.join()}].join();`,
  ...Object.fromEntries(NAMES.map((name) => [`${name}.js`, 'export default "say";'])),
};
/** Every file is an entry, so that all reach Babel together. */
const together = { config: { entry: [...NAMES, "index"].map((name) => `./${name}.js`) } };
const everyFile = (text) => NAMES.map(() => text).join();
const esModule = (word) => `export default ${JSON.stringify(say(word))};`;
const joinedBy = (mark) => `module.exports = ${SAY_PLUGIN.replace('" "', `"${mark}"`)};`;

describe.each(bundlers(import.meta.url))("$name", ({ build, watch, createProject }) => {
  const on = (version, ...setUp) => ({ ...project(...setUp), project: withBabel(version, createProject()) });

  describe.each(["7.12", "7.20"])("Babel %s", (version) => {
    it.each([
      ["babel.config.mjs", { "babel.config.mjs": esModule("hi") }],
      ["an extended ES module", { ".babelrc": '{ "extends": "./own.mjs" }', "own.mjs": esModule("hi") }],
    ])("compiles every file with %s", async (_, files) => {
      expect(await valueOf(build(on(version, { ...sideBySide, ...files }, {}, together)))).toBe(everyFile("say hi"));
    });

    it("follows an ES config that is broken, repaired and edited", async () => {
      const files = { ...sideBySide, "babel.config.mjs": 'throw new Error("half typed"); export default {};' };
      const watcher = await watch(on(version, files, {}, together));
      expect(watcher.result.errors).toEqual(Array(7).fill(expect.stringContaining("half typed")));
      for (const word of ["first", "second"]) {
        expect(await valueOf(watcher.edit({ "babel.config.mjs": esModule(word) }))).toBe(everyFile(`say ${word}`));
      }
      await watcher.close();
    });
  });

  it.each(["7.12", "7"])("loads a config's plugin once it is repaired, with Babel %s", async (version) => {
    const watcher = await watch(on(version, { ".babelrc": JSON.stringify(say("hi")), "say.cjs": "{ (" }));
    expect(watcher.result.errors).toHaveLength(1);
    expect(await valueOf(watcher.edit({ "say.cjs": joinedBy("-") }))).toBe("say-hi");
    await watcher.close();
  });

  describe.each(["7.12", "7", "8"])("Babel %s", (version) => {
    it("follows each edit of a plugin's helper, with the cache", async () => {
      const files = {
        "say.cjs": `const word = require("./word.cjs"); module.exports = (api) => (${SAY_PLUGIN})(api, { word });`,
        "word.cjs": 'module.exports = "one";',
      };
      const watcher = await watch(on(version, files, { plugins: ["./say.cjs"], cacheDirectory: true }));
      for (const word of ["two", "three", "one"]) {
        expect(await valueOf(watcher.edit({ "word.cjs": `module.exports = "${word}";` }))).toBe(`say ${word}`);
      }
      await watcher.close();
    });

    it("merges two configs' entries for a plugin that was edited", async () => {
      const files = { "babel.config.json": JSON.stringify(say("root")), ".babelrc": JSON.stringify(say("near")) };
      const watcher = await watch(on(version, files));
      expect(await valueOf(watcher.edit({ "say.cjs": joinedBy("-") }))).toBe("say-near");
      expect(await valueOf(watcher.edit({ "babel.config.json": JSON.stringify(say("other")) }))).toBe("say-near");
      expect(await valueOf(watcher.edit({ ".babelrc": '{ "plugins": [["./say.cjs", false]] }' }))).toBe("say");
      await watcher.close();
    });
  });
});
