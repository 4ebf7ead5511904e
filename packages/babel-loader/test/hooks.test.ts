import { createRequire } from "node:module";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { OURS, project, say, SAY_PLUGIN, valueOf } from "./fixtures.ts";

const pathOf = (loader) => JSON.stringify(createRequire(import.meta.url).resolve(loader));

const CUSTOMIZER = `(babel) => ({
  async customOptions({ word, ...loader }, { source }) {
    return { custom: { word: word + source.length }, loader };
  },
  config(config, { customOptions }) {
    const word = [customOptions.word, config.hasFilesystemConfig(), typeof babel.types, this.mode].join(" ");
    return { ...config.options, plugins: [[${SAY_PLUGIN}, { word }]] };
  },
  result: (result, { options }) => ({ ...result, code: result.code.replace("say", "said " + options.plugins.length) }),
})`;
const CUSTOMIZED = "said 1 hi21 false object development";

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  describe.each([OURS, "babel-loader"])("%s", (loader) => {
    it("makes a loader with custom()", async () => {
      const files = { "own.cjs": `module.exports = require(${pathOf(loader)}).custom(${CUSTOMIZER});` };
      expect(await valueOf(build(project(files, { word: "hi" }, { loader: "./own.cjs" })))).toBe(CUSTOMIZED);
    });

    it("takes the same hooks through customize", async () => {
      const options = (dir) => ({ word: "hi", customize: `${dir}/hooks.cjs` });
      const files = { "hooks.cjs": `module.exports = ${CUSTOMIZER};` };
      expect(await valueOf(build(project(files, options, { loader })))).toBe(CUSTOMIZED);
    });

    it.each([
      ["copies", "Object.assign(wrapper, inner)"],
      ["inherits", "Object.setPrototypeOf(wrapper, inner)"],
    ])("gives text to a wrapper that %s its properties", async (_, wrap) => {
      const own = `const inner = require(${pathOf(loader)});
        function wrapper(text, map) { inner.call(this, text.replace("say", "say:"), map); }
        module.exports = ${wrap};`;
      expect(await valueOf(build(project({ "own.cjs": own }, say("hi"), { loader: "./own.cjs" })))).toBe("say: hi");
    });

    it("can be called by another loader", async () => {
      const files = { "own.cjs": `module.exports = function (text) { require(${pathOf(loader)}).call(this, text); };` };
      expect(await valueOf(build(project(files, say("hi"), { loader: "./own.cjs" })))).toBe("say hi");
    });
  });

  it("hands metadata to subscribers, from the cache too", async () => {
    const seen = [];
    const subscribe = (compiler) =>
      compiler.hooks.compilation.tap("test", (compilation) => {
        compiler.webpack.NormalModule.getCompilationHooks(compilation).loader.tap("test", (context) => {
          context.collect = (metadata) => seen.push(metadata.note);
        });
      });
    const plugins = [() => ({ post: (file) => void (file.metadata.note = "noted") })];
    const options = { plugins, cacheDirectory: true, metadataSubscribers: ["collect", "absent"] };
    const setUp = project({}, options, { config: { plugins: [{ apply: subscribe }] } });
    await build({ ...setUp, project: (await build(setUp)).project });
    expect(seen).toEqual(["noted", "noted"]);
  });

  it.each([
    [() => "./hooks.cjs", "must be an absolute path"],
    [(dir) => `${dir}/package.json`, "must export a function"],
    [(dir) => `${dir}/absent.js`, "could not be loaded"],
  ])("explains a wrong customize", async (place, message) => {
    const { errors } = await build(project({}, (dir) => ({ customize: place(dir) })));
    expect(errors).toEqual([expect.stringContaining(message)]);
  });
});
