import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { THREAD_LOADER } from "../../loader-test/test/thread-loader.ts";
import { OURS, project, say, SAY_PLUGIN, valueOf } from "./fixtures.ts";

const json = (word) => JSON.stringify(say(word));
const commonJs = (word) => `module.exports = ${json(word)};`;
const esModule = (word) => `export default ${json(word)};`;

describe.each(bundlers(import.meta.url))("$name", ({ name, build, watch, createProject }) => {
  it.each([
    [".babelrc", json],
    ["package.json", (word) => `{ "babel": ${json(word)} }`],
    [".babelrc.cjs", commonJs],
    ["babel.config.json", json],
    ["babel.config.js", (word) => `module.exports = (api) => (api.cache(true), ${json(word)});`],
    ["babel.config.js", esModule],
    ["babel.config.mjs", esModule],
    [".babelrc.mjs", (word) => `await 0; ${esModule(word)}`],
  ])("follows %s as it is created, broken and mended", async (file, write) => {
    const watcher = await watch(project());
    expect(await valueOf(watcher.result)).toBe("say");
    expect(await valueOf(watcher.edit({ [file]: write("first") }))).toBe("say first");
    if (file !== "package.json") expect((await watcher.edit({ [file]: "{ (" })).errors).toHaveLength(1);
    expect(await valueOf(watcher.edit({ [file]: write("second") }))).toBe("say second");
    await watcher.close();
  });

  it.each([
    ["configFile", { configFile: "./own.js" }, {}],
    ["extends", {}, { ".babelrc": '{ "extends": "./own.js" }' }],
    ["a require", {}, { "babel.config.js": 'module.exports = { ...require("./own") };' }],
    ["an import", {}, { "babel.config.mjs": 'export { default } from "./own.js";' }],
    ["rootMode", { root: "deep", rootMode: "upward" }, { "babel.config.js": 'module.exports = require("./own");' }],
  ])("follows a file reached through %s", async (_, options, files) => {
    const watcher = await watch(project({ ...files, "own.js": commonJs("first") }, options));
    expect(await valueOf(watcher.result)).toBe("say first");
    expect((await watcher.edit({ "own.js": "{ (" })).errors).toHaveLength(1);
    expect(await valueOf(watcher.edit({ "own.js": commonJs("second") }))).toBe("say second");
    await watcher.close();
  });

  it.each([
    ["own.json", { ".babelrc": '{ extends: "./own.json" }' }, {}, json("hi")],
    ["say.cjs", {}, say("hi"), `module.exports = ${SAY_PLUGIN};`],
  ])("fails every file, without a hang, while %s is broken from the start", async (file, files, options, mended) => {
    const config = { entry: ["./other.js", "./index.js"] };
    const watcher = await watch(project({ ...files, "other.js": "", [file]: "{ (" }, options, { config }));
    expect(watcher.result.errors).toHaveLength(2);
    expect(await valueOf(watcher.edit({ [file]: mended }))).toBe("say hi");
    await watcher.close();
  });

  it("follows a plugin of the project, and .babelignore", async () => {
    const watcher = await watch(project({ ".babelrc": json("hi") }));
    const edited = `module.exports = ${SAY_PLUGIN.replace('" "', '"-"')};`;
    expect(await valueOf(watcher.edit({ "say.cjs": edited }))).toBe("say-hi");
    expect(await valueOf(watcher.edit({ ".babelignore": "index.js" }))).toBe("say");
    await watcher.close();
  });

  it("follows the browserslist", async () => {
    const files = { "index.js": "export default String((a) => a);", ".browserslistrc": "chrome 120" };
    const watcher = await watch(project(files, { presets: ["@babel/preset-env"] }));
    expect(await valueOf(watcher.result)).toContain("=>");
    expect(await valueOf(watcher.edit({ ".browserslistrc": "ie 11" }))).toContain("function");
    await watcher.close();
  });

  it("works in a worker, where it also follows the config", async () => {
    const setUp = project({ "babel.config.js": commonJs("first") });
    const use = (options) =>
      name === "rspack" ? [{ loader: OURS, parallel: true, options }] : [THREAD_LOADER, { loader: OURS, options }];
    const config = ({ dir }) => ({
      module: { rules: [{ test: /\.js$/, use: use({ cwd: dir, cacheDirectory: true }) }] },
    });
    const watcher = await watch({ ...setUp, config });
    expect(await valueOf(watcher.result)).toBe("say first");
    expect(await valueOf(watcher.edit({ "babel.config.js": commonJs("second") }))).toBe("say second");
    await watcher.close();
  });

  it("is skipped by the persistent cache until a config appears", async () => {
    const home = createProject(project().files);
    const directory = `${home.outputDir}-cache`;
    const cache =
      name === "rspack"
        ? { type: "persistent", storage: { type: "filesystem", directory } }
        : { type: "filesystem", cacheDirectory: directory };
    const again = (files = {}) => build({ ...project({}, {}, { config: { cache } }), files, project: home });
    expect((await again()).builtModules).toContain("./index.js");
    expect((await again()).builtModules).toEqual([]);
    expect(await valueOf(again({ ".babelrc": json("new") }))).toBe("say new");
  });
});
