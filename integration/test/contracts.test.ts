// What other packages rely on, beyond a loader's options.
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { publishedPackages } from "../../scripts/workspace.mjs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expectClean, ours, require, served, svg } from "./setup.ts";

const loaders = publishedPackages().filter(({ name }) => name.endsWith("-loader"));

it.each(loaders)("$name is a function under every path that others use", async ({ dir, manifest }) => {
  const from = createRequire(path.join(dir, "package.json"));
  const loader = from(manifest.name);
  expect(loader).toBeTypeOf("function");
  const { raw, pitch } = from(`${manifest.name}/dist/index.js`);
  expect([loader.raw, loader.pitch]).toEqual([raw, pitch]);
  for (const subpath of ["dist/cjs.js", "dist/cjs"]) expect(from(`${manifest.name}/${subpath}`)).toBe(loader);
  for (const subpath of ["dist/index.js", "dist/index"])
    expect(from(`${manifest.name}/${subpath}`).default).toBe(loader);
  expect(loader.default).toBe(loader);
  const imported = await import(pathToFileURL(from.resolve(manifest.name)).href);
  expect([imported.default, imported.raw]).toEqual([loader, loader.raw]);
});

describe.each(bundlers(import.meta.url))("$name", ({ name: bundler, build }) => {
  const valueOf = async (result) => (expectClean(result), (await result.run()).default);
  const exporting = (file) => `export { default } from "./${file}";`;
  const entryOf = (name) => JSON.stringify(require.resolve(`@loadwright/${name}-loader`));

  it.each([
    ["file", { name: "[name].[ext]" }, "/star.svg"],
    ["file", { name: "[name].[ext]", esModule: false }, "/star.svg"],
    ["url", {}, `data:image/svg+xml;base64,${btoa(svg(7))}`],
  ])("lets @svgr/webpack follow %s-loader with %j", async (name, options, url) => {
    const svgr = { loader: "@svgr/webpack", options: { svgo: false } };
    const result = await build({
      files: {
        "index.js":
          'import url, { ReactComponent } from "./star.svg"; export default [url, ReactComponent({}).props.width];',
        "star.svg": svg(7),
        "node_modules/react/index.js": "exports.createElement = (type, props) => ({ type, props });",
      },
      rules: [{ test: /\.svg$/, use: [svgr, ours(name, options)] }],
    });
    expect(await valueOf(result)).toEqual([url, 7]);
  });

  it("serves as the published url-loader's fallback", async () => {
    const options = { limit: 1, name: "media/[name].[ext]", fallback: require.resolve("@loadwright/file-loader") };
    const result = await build({
      files: { "index.js": exporting("a.svg"), "a.svg": svg(1) },
      rules: [{ test: /\.svg$/, loader: "url-loader", options }],
    });
    expect(served(result, await valueOf(result))).toBe(svg(1));
  });

  it.each([
    ["file", { name: "[name].[ext]" }],
    ["url", {}],
    ["url", { limit: 1, name: "[name].[ext]" }],
    ["url", { limit: 1, name: "[name].[ext]", fallback: "file-loader" }],
    ["raw", {}],
    ["raw", { esModule: false }],
  ])("returns from %s-loader with %j the very text that the published one does", async (name, options) => {
    const published = name === "raw" ? undefined : JSON.stringify(require.resolve(`${name}-loader`));
    const wrapper = `module.exports = function (bytes) {
      const calls = [${entryOf(name)}, ${published}].filter(Boolean).map((file) => require(file).call(this, bytes));
      return "export default " + JSON.stringify(calls);
    };
    module.exports.raw = true;`;
    const result = await build({
      files: { "index.js": exporting("a.txt"), "a.txt": "text", "wrap.cjs": wrapper },
      rules: [{ test: /\.txt$/, loader: "./wrap.cjs", options }],
    });
    const [own, theirs = `${options.esModule === false ? "module.exports =" : "export default"} "text";`] =
      await valueOf(result);
    expect(own).toBe(theirs);
  });

  it.each([
    ["getOptions", "Object.create(this, { getOptions: { value: () => options } })"],
    ["query", "Object.assign({}, this, { query: options })"],
  ])("obeys a wrapper's %s, not the rule's options", async (_, context) => {
    const wrapper = `const options = { name: "wrapped/[name].[ext]" };
    module.exports = function (bytes) { return require(${entryOf("file")}).call(${context}, bytes); };
    module.exports.raw = true;`;
    const files = { "index.js": 'import a from "./a.svg"; import b from "./b.svg"; export default [a, b];' };
    const result = await build({
      files: { ...files, "a.svg": svg(1), "b.svg": svg(2), "wrap.cjs": wrapper },
      rules: [
        { test: /a\.svg$/, loader: "./wrap.cjs", options: { name: "rule" } },
        { test: /b\.svg$/, use: "./wrap.cjs?name=rule" },
      ],
    });
    expect(await valueOf(result)).toEqual(["/wrapped/a.svg", "/wrapped/b.svg"]);
  });

  it("takes JSON5 in a query, also after a deep path", async () => {
    const result = await build({
      files: { "index.js": exporting("a.svg"), "a.svg": svg(1) },
      rules: [{ test: /\.svg$/, use: "@loadwright/file-loader/dist/cjs.js?{name:'i/[name].[ext]',}" }],
    });
    expect(await valueOf(result)).toBe("/i/a.svg");
  });

  it("judges url-loader's file options only for a file that is emitted", async () => {
    const load = (limit) =>
      build({
        files: { "index.js": exporting("a.svg"), "a.svg": svg(1) },
        rules: [{ test: /\.svg$/, ...ours("url", { limit, outputPath: 5 }) }],
      });
    expect(await valueOf(await load(true))).toMatch(/^data:/);
    expect((await load(false)).errors).toEqual([expect.stringContaining('"outputPath" must be')]);
  });

  it.each([
    [{ minimize: true }, 'no option "minimize"'],
    [{ modules: { camelCase: true } }, 'no option "modules.camelCase"'],
    [{ sourceMap: 0 }, '"sourceMap" must be boolean'],
  ])("is as strict about %j as the published loader is on this bundler", async (options, message) => {
    const load = (loader) =>
      build({
        files: { "index.js": 'import "./a.css";', "a.css": "a{top:0}" },
        rules: [{ test: /\.css$/, loader, options }],
      });
    const [own, published] = [await load("@loadwright/css-loader"), await load("css-loader")];
    expect(own.errors).toHaveLength(published.errors.length);
    expect(bundler === "rspack" ? own.warnings : own.errors).toEqual([expect.stringContaining(message)]);
  });

  it.each([
    ["file", "name"],
    ["file", "publicPath"],
    ["url", "generator"],
  ])("reports a crash in %s-loader's %s function with the file, the option and the frames", async (name, option) => {
    function brokenFunction() {
      return globalThis.nothing.here;
    }
    const { errors } = await build({
      files: { "index.js": exporting("a.svg"), "a.svg": svg(1) },
      rules: [{ test: /\.svg$/, ...ours(name, { [option]: brokenFunction }) }],
    });
    expect(errors).toHaveLength(1);
    expect(errors[0]).toContain(
      `a.svg: the "${option}" function failed: TypeError: Cannot read properties of undefined`,
    );
    expect(errors[0]).toMatch(/at brokenFunction .*contracts\.test\.ts/);
  });
});
