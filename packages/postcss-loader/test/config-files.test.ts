import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { cssOf, marker, marksOf, project } from "./fixtures.ts";

const data = (name) => JSON.stringify({ plugins: { "./mark.js": { name } } });
const yaml = (name) => `plugins:\r\n  ./mark.js:\r\n    name: ${name}\r\n`;
const commonJs = (name) => `module.exports = ${data(name)};`;
const esModule = (name) => `export default ${data(name)};`;
const typeScript = (name) => `const config: object = ${data(name)}; export default config;`;

describe.each(bundlers(import.meta.url))("$name", ({ build, watch, createProject }) => {
  it.each([
    ["package.json", (name) => `{ "postcss": ${data(name)} }`],
    ["postcss.config.js", commonJs],
    ["postcss.config.js", esModule],
    ["postcss.config.cjs", commonJs],
    ["postcss.config.mjs", (name) => `await 0; ${esModule(name)}`],
    ["postcss.config.ts", typeScript],
    [".postcssrc.mts", typeScript],
    [".postcssrc", data],
    [".postcssrc", yaml],
    [".postcssrc.json", (name) => Buffer.from(`\ufeff${data(name)}`, "utf16le")],
    [".postcssrc.yml", yaml],
    [".config/postcssrc.yaml", (name) => yaml(name).replace("./", "../")],
  ])("reads %s, and again after an edit", async (file, write) => {
    const watcher = await watch(project({ [file]: write("first") }));
    expect(await marksOf(watcher.result)).toEqual(["first"]);
    expect(await marksOf(watcher.edit({ [file]: write("second") }))).toEqual(["second"]);
    await watcher.close();
  });

  it("takes the nearest config, and notices one that is created or deleted", async () => {
    const files = { "index.js": 'export { default } from "./sub/a.css";', "sub/a.css": "", "sub/package.json": "{}" };
    const watcher = await watch(project({ ...files, ".postcssrc": data("outer") }));
    expect(await marksOf(watcher.result)).toEqual(["outer"]);
    const inner = `module.exports = { plugins: [${marker("inner")}] };`;
    expect(await marksOf(watcher.edit({ "sub/postcss.config.js": inner }))).toEqual(["inner"]);
    expect(await marksOf(watcher.edit({ "sub/postcss.config.js": null }))).toEqual(["outer"]);
    await watcher.close();
  });

  it.each([
    ["js", 'module.exports = { plugins: { "./mark.js": require("./name") } };', "module.exports ="],
    ["mjs", 'import name from "./name.mjs"; export default { plugins: { "./mark.js": name } };', "export default"],
    ["ts", 'import name from "./name"; export default { plugins: { "./mark.js": name } };', "export default"],
  ])("follows a file that a .%s config imports, from a mistake on", async (ending, config, exporting) => {
    const helper = (name) => ({ [`name.${ending}`]: `${exporting} { name: "${name}" };` });
    const watcher = await watch(project({ [`postcss.config.${ending}`]: config, ...helper('"') }));
    expect(watcher.result.errors).toEqual([expect.stringContaining(`postcss.config.${ending} could not be loaded`)]);
    expect(await marksOf(watcher.edit(helper("first")))).toEqual(["first"]);
    expect(await marksOf(watcher.edit(helper("second")))).toEqual(["second"]);
    await watcher.close();
  });

  it("reloads a plugin of the project", async () => {
    const watcher = await watch(project({}, { postcssOptions: { plugins: ["./mark.js"] } }));
    expect(await marksOf(watcher.result)).toEqual(["unnamed"]);
    expect(await marksOf(watcher.edit({ "mark.js": `module.exports = ${marker("edited")};` }))).toEqual(["edited"]);
    await watcher.close();
  });

  it("runs a config once for all files and rebuilds, and its function for each file", async () => {
    const files = {
      "index.js": 'import a from "./a.css"; import b from "./sub/b.css"; export default a + b;',
      "sub/b.css": "",
      "postcss.config.js": `
        const runs = (process[__filename] = (process[__filename] ?? 0) + 1);
        module.exports = ({ file, mode, env, options, webpackLoaderContext }) => {
          const name = [file.at(-5), runs, mode, env, options.note, typeof webpackLoaderContext.emitFile].join("-");
          return { plugins: { "./mark.js": { name } } };
        };`,
    };
    const expected = ["a", "b"].map((file) => `${file}-1-development-development-hi-function`);
    const watcher = await watch(project(files, { postcssOptions: { note: "hi" } }));
    expect(await marksOf(watcher.result)).toEqual(expected);
    expect(await marksOf(watcher.edit({ "a.css": "b { top: 0 }" }))).toEqual(expected);
    await watcher.close();
  });

  it.each(["settings/own.js", "settings"])("takes config: %j", async (place) => {
    const config = (name) => `module.exports = { plugins: [${marker(name)}] };`;
    const home = createProject({ "settings/own.js": config("file"), "settings/.postcssrc.js": config("folder") });
    const result = await build({ ...project({}, { postcssOptions: { config: home.path(place) } }), project: home });
    expect(await marksOf(result)).toEqual([place.endsWith(".js") ? "file" : "folder"]);
  });

  it.each([
    [".postcssrc.json", '{\n  "plugins": {,}\n}', /\.postcssrc\.json:2:15: /],
    [".postcssrc.yml", "plugins:\n  a: 1\n  a: 2", /\.postcssrc\.yml:3:3: /],
  ])("reports a broken %s, and recovers", async (file, content, message) => {
    const watcher = await watch(project({ [file]: content }));
    expect(watcher.result.errors).toEqual([expect.stringMatching(message)]);
    expect(await marksOf(watcher.edit({ [file]: data("mended") }))).toEqual(["mended"]);
    await watcher.close();
  });

  it("builds on the configs that $import names", async () => {
    const files = {
      ".postcssrc": "$import: [./b.yml]\nplugins: [./own.js]",
      "own.js": `module.exports = ${marker("own")};`,
    };
    const watcher = await watch(project({ ...files, "b.yml": "plugins: [./mark.js]" }));
    expect(await marksOf(watcher.result)).toEqual(["unnamed", "own"]);
    expect((await watcher.edit({ "b.yml": "$import: .postcssrc" })).errors[0]).toContain(".postcssrc imports itself");
    await watcher.close();
  });

  it.runIf(process.platform === "linux")("falls back on the user's own config", async () => {
    const home = createProject({ "postcss/config.js": `module.exports = { plugins: [${marker("user")}] };` });
    vi.stubEnv("XDG_CONFIG_HOME", home.dir);
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(await marksOf(build(project()))).toEqual(["user"]);
  });

  it("warns of a config that is no object", async () => {
    const result = await build(project({ ".postcssrc": '["autoprefixer"]' }));
    expect(result.errors).toEqual([]);
    expect(result.warnings).toEqual([expect.stringContaining(".postcssrc must give an object")]);
  });

  it("follows the browserslist", async () => {
    const files = { "a.css": "a { hyphens: auto }", "package.json": '{ "browserslist": ["chrome 120"] }' };
    const options = { postcssOptions: { plugins: ["autoprefixer"] } };
    const watcher = await watch(project(files, options, { config: { target: "web" } }));
    expect(await cssOf(watcher.result)).toBe("a { hyphens: auto }");
    expect(await cssOf(watcher.edit({ "package.json": "{}", ".browserslistrc": "ie 11" }))).toContain("-ms-hyphens");
    expect(await cssOf(watcher.edit({ ".browserslistrc": "safari 12" }))).toContain("-webkit-hyphens");
    await watcher.close();
  });
});
