import fs from "node:fs";
import { bundlers, cleanUp, findChromium, skipBrowserTests } from "@loadwright/loader-test";
import { afterEach, describe, expect, it, vi } from "vitest";

const greeting = {
  fixture: new URL("fixtures/greeting", import.meta.url),
  rules: [{ test: /\.txt$/, loader: "./greet.cjs" }],
};
const noBrowser = await skipBrowserTests();

describe.each(bundlers(import.meta.url))("$name", ({ name, build, watch }) => {
  it("builds a folder with the bundler that it names", async () => {
    const files = {
      "which.cjs": 'module.exports = function () { return `export default ${"rspack" in this._compiler}`; };',
      "index.js":
        'export { default as isRspack } from "!!./which.cjs!./name.txt"; export { default } from "./name.txt";',
    };
    const result = await build({ ...greeting, files });
    expect({ ...(await result.run()) }).toEqual({ default: "hello world", isRspack: name === "rspack" });
    expect(result.assets).toEqual(["main.js", "name.bin"]);
    expect([result.text("name.bin"), result.assetInfo("name.bin").immutable]).toEqual(["world", true]);
    expect(result.dependencies.files).toContain(result.project.path("name.txt"));
  });

  it("gives plain messages, and refuses to run a failed build", async () => {
    expect((await build({ ...greeting, files: { "name.txt": "nobody" } })).warnings).toEqual([
      expect.stringContaining("first line\nsecond line"),
    ]);
    await expect((await build({ ...greeting, files: { "name.txt": "" } })).run()).rejects.toThrow("no name");
  });

  it("runs a bundle for Node, as an ES module and in a DOM", async () => {
    const files = { "index.js": "export default typeof document;" };
    expect((await (await build({ files, config: { target: "node" } })).run()).default).toBe("undefined");
    expect(
      (await (await build({ files, config: { output: { module: true }, experiments: { outputModule: true } } })).run())
        .default,
    ).toBe("undefined");
    expect((await (await build({ files })).runInDom()).exports.default).toBe("object");
  });

  it("traces text through the source map", async () => {
    const result = await build({
      files: { "index.js": "\n\nconsole.log('here');" },
      config: { devtool: "source-map" },
    });
    expect(result.trace("main.js", "console.log")).toMatchObject({
      source: expect.stringContaining("index.js"),
      line: 3,
    });
  });

  it("rebuilds after an edit, and leaves the fixture as it was", async () => {
    const watcher = await watch(greeting);
    const rebuilt = await watcher.edit({ "name.txt": "you" });
    expect((await rebuilt.run()).default).toBe("hello you");
    expect(rebuilt.builtModules).toContain("./name.txt");
    expect(fs.readFileSync(new URL("fixtures/greeting/name.txt", import.meta.url), "utf8")).toBe("world");
    await cleanUp();
    expect(fs.existsSync(watcher.project.dir)).toBe(false);
  });

  it.skipIf(noBrowser)("opens a page and notes its failed requests", async () => {
    const files = { "index.js": 'export const status = fetch("/absent").then((response) => response.status);' };
    const page = await (await build({ files })).open({ body: '<p style="color: red"></p>' });
    expect(await page.exports()).toEqual({ status: 404 });
    expect(await page.style("p", "color")).toBe("rgb(255, 0, 0)");
    expect(page.problems.join()).toContain("/absent");
  });
});

describe("finding Chromium", () => {
  afterEach(() => vi.unstubAllEnvs());

  it("prefers CHROME_BIN to PATH", async () => {
    const project = bundlers(import.meta.url)[0].createProject({ chromium: "" });
    vi.stubEnv("PATH", project.dir);
    vi.stubEnv("CHROME_BIN", "/some/chrome");
    expect(await findChromium()).toBe("/some/chrome");
    vi.stubEnv("CHROME_BIN", "");
    expect(await findChromium()).toBe(project.path("chromium"));
  });
});
