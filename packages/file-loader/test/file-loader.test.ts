import fs from "node:fs";
import path from "node:path";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { THREAD_LOADER } from "../../loader-test/test/thread-loader.ts";

const loader = "@loadwright/file-loader";
const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const EXPORT_A = 'export { default } from "./a.svg";';
const rule = (options?, more?) => ({ test: /\.svg$/, loader, options, ...more });
const images = (result) => result.assets.filter((name) => !name.startsWith("main."));

/** What a web server would send for a URL. */
const served = (result, url) =>
  fs.readFileSync(
    path.join(result.project.outputDir, decodeURIComponent(new URL(url, "http://host/").pathname)),
    "utf8",
  );

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const { build, watch } = bundler;
  const load = (options?, entry = EXPORT_A, config?) =>
    build({ files: { "index.js": entry, "a.svg": SVG }, rules: [rule(options)], config });

  it.each(["development", "production"])(
    "gives the URL when a required module is used as a string in %s",
    async (mode) => {
      const entry =
        'import a from "./a.svg"; const m = require("./a.svg"); export default ["" + m, `${m}`, m.default, a];';
      const result = await load({ name: "[name].[ext]" }, entry, { mode });
      expect((await result.run()).default).toEqual(Array(4).fill("/a.svg"));
    },
  );

  it("takes options as a query", async () => {
    const result = await load({}, `export default require("!!${loader}?name=i/[name].[ext]&esModule=false!./a.svg");`);
    expect((await result.run()).default).toBe("/i/a.svg");
  });

  it("gives every oddly named file a URL that reaches it", async () => {
    const names = [
      "a#b",
      "100%",
      "a%20b",
      "[name]",
      "[hash]",
      "[id]/a",
      "$&",
      "`${x}`",
      'it\'s "x"',
      "\u2028",
      "é 日本",
      "f#/g",
    ];
    const result = await build({
      files: {
        ...Object.fromEntries(names.map((name) => [`img/${name}.svg`, name])),
        "index.js": `export default [${names.map((name) => `require(${JSON.stringify(`./img/${name}.svg`)}).default`)}];`,
      },
      rules: [rule({ name: "[path][name].[ext]" })],
    });
    expect((await result.run()).default.map((url) => served(result, url))).toEqual(names);
  });

  it.each([
    [{ name: 3 }, 'the option "name" must be string'],
    [{ name: () => undefined }, 'The "name" function must return a string'],
    [{ name: "[crc:hash]" }, 'The hash type "crc"'],
    [{ name: "[hash:base7]" }, 'The digest "base7"'],
  ])("explains the fault in %j", async (options, message) => {
    const { errors } = await load(options);
    expect(errors).toEqual([expect.stringContaining(message)]);
    expect(errors[0]).not.toMatch(/\bat .*:\d+/);
  });

  it("warns once of a misspelt option", async () => {
    const result = await load({ outputpath: "x" }, 'import "./a.svg"; import "./a.svg?2";');
    expect(result.warnings).toEqual([expect.stringContaining('no option "outputpath". Did you mean "outputPath"?')]);
  });

  describe("two files under one name", () => {
    const files = { "index.js": 'import "./a/dot.svg"; import "./b/dot.svg";', "a/dot.svg": "1", "b/dot.svg": "2" };
    const rules = [rule({ name: "[name].[ext]" })];
    const collision = expect.stringMatching(
      /"dot\.svg": a\/dot\.svg and b\/dot\.svg\. Add \[path\] or \[contenthash\]/,
    );

    it("is one error that names both", async () => {
      expect((await build({ files, rules })).errors).toEqual([collision]);
    });

    it("is an error for just as long as their contents differ", async () => {
      const watcher = await watch({ files: { ...files, "b/dot.svg": "1" }, rules });
      expect(watcher.result.errors).toEqual([]);
      expect((await watcher.edit({ "b/dot.svg": "2" })).errors).toEqual([collision]);
      expect((await watcher.edit({ "a/dot.svg": "2" })).errors).toEqual([]);
    });
  });

  it("emits the new file after an edit", async () => {
    const watcher = await watch({ files: { "index.js": EXPORT_A, "a.svg": "1" }, rules: [rule()] });
    const result = await watcher.edit({ "a.svg": "2" });
    expect(served(result, (await result.run()).default)).toBe("2");
  });

  const cached = ({ dir }) => {
    const directory = path.join(dir, "../cache");
    const rspack = { type: "persistent", storage: { type: "filesystem", directory } };
    return { cache: bundler.name === "webpack" ? { type: "filesystem", cacheDirectory: directory } : rspack };
  };

  it("emits the same from a persistent cache, and from another folder", async () => {
    const first = await load({}, EXPORT_A, cached);
    const bundle = first.text("main.js");
    const second = await build({ project: first.project, rules: [rule({})], config: cached });
    expect(second.builtModules).toEqual([]);
    for (const other of [second, await load({})])
      expect([other.assets, other.text("main.js")]).toEqual([first.assets, bundle]);
  });

  describe("in a worker", () => {
    const inWorker = (content, options = {}) => {
      const use =
        bundler.name === "webpack" ? [THREAD_LOADER, { loader, options }] : [{ loader, options, parallel: true }];
      return build({ files: { "index.js": EXPORT_A, "a.svg": content }, rules: [{ test: /\.svg$/, use }] });
    };

    it("gives the same URL", async () => {
      const result = await inWorker(SVG, { emitFile: bundler.name === "rspack" });
      const { default: url } = await result.run();
      expect(url).toBe((await (await load()).run()).default);
      if (bundler.name === "rspack") expect(served(result, url)).toBe(SVG);
    });

    it("says what to change when the file cannot be emitted from there", async () => {
      expect((await inWorker(Buffer.from([255]))).errors).toEqual([
        expect.stringContaining("cannot be emitted from a worker"),
      ]);
    });
  });

  describe("under an asset module", () => {
    const BY_URL = 'export default new URL("./a.svg", import.meta.url).href;';
    const named = (name) => (bundler.name === "webpack" ? name : expect.stringMatching(/^\w+\.svg$/));

    it.each([
      ["new URL()", BY_URL, {}],
      ["a rule's type", EXPORT_A, { type: "asset/resource" }],
      ["the published css-loader", 'import css from "./a.css"; export default /url\\((.*)\\)/.exec(css)[1];', {}],
    ])("gives one correct file for %s", async (_, entry, more) => {
      const result = await build({
        files: { "index.js": entry, "a.css": ".a{background:url(./a.svg)}", "a.svg": SVG },
        rules: [rule({ name: "[name]-[id].[ext]", outputPath: "img" }, more), { test: /\.css$/, loader: "css-loader" }],
      });
      expect(images(result)).toEqual([named("img/a-[id].svg")]);
      expect(served(result, (await result.runInDom()).exports.default)).toBe(SVG);
    });

    it("leaves the name to a rule that has its own", async () => {
      const more = { type: "asset/resource", generator: { filename: "own[ext]" } };
      const result = await build({ files: { "index.js": EXPORT_A, "a.svg": SVG }, rules: [rule({}, more)] });
      expect(images(result)).toEqual(["own.svg"]);
    });

    it("gives asset/source the text", async () => {
      const rules = [rule({}, { type: "asset/source" })];
      expect((await (await build({ files: { "index.js": EXPORT_A, "a.svg": SVG }, rules })).run()).default).toBe(SVG);
    });

    it.runIf(bundler.name === "webpack").each([
      [{ outputPath: "img", publicPath: "https://cdn.example/x" }, "img/a.svg", "https://cdn.example/x/a.svg"],
      [{ publicPath: () => "https://cdn.example/other" }, "a.svg", "https://cdn.example/other"],
    ])("follows the paths in %j", async (options, file, url) => {
      const result = await load({ name: "[name].[ext]", ...options }, BY_URL);
      expect([images(result), (await result.run()).default]).toEqual([[file], url]);
    });

    it("keeps the name in a rebuild", async () => {
      const files = { "index.js": BY_URL, "a.svg": SVG };
      const watcher = await watch({ files, rules: [rule({ name: "[name].[ext]" })] });
      expect(images(await watcher.edit({ "index.js": `${BY_URL}\n` }))).toEqual([named("a.svg")]);
    });

    it("keeps the name with a persistent cache", async () => {
      const options = { name: "[name].[ext]" };
      const { project } = await load(options, BY_URL, cached);
      expect(images(await build({ project, rules: [rule(options)], config: cached }))).toEqual([named("a.svg")]);
    });
  });
});
