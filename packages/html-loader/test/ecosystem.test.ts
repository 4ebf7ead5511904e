import { once } from "node:events";
import { createServer } from "node:http";
import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import HtmlWebpackPlugin from "html-webpack-plugin";
import { describe, expect, it, onTestFinished } from "vitest";
import { THREAD_LOADER } from "../../loader-test/test/thread-loader.ts";
import { htmlOf, OURS, page, svg } from "./fixture.ts";

const IMAGE = '<img src="a.svg">';
const named = { name: "f/[name].[ext]" };
const IMAGE_RULES = [
  ["no rule", undefined, "/out/a.svg"],
  ["asset/resource", { type: "asset/resource" }, "/out/a.svg"],
  ["asset/inline", { type: "asset/inline" }, `data:image/svg+xml;base64,${btoa(svg("a.svg"))}`],
  ["file-loader", { loader: "file-loader", options: named }, "/f/a.svg"],
  ["CommonJS file-loader", { loader: "file-loader", options: { ...named, esModule: false } }, "/f/a.svg"],
  ["our file-loader", { loader: "@loadwright/file-loader", options: named }, "/f/a.svg"],
  ["our url-loader", { loader: "@loadwright/url-loader" }, `data:image/svg+xml;base64,${btoa(svg("a.svg"))}`],
];
const noBrowser = await skipBrowserTests();

describe.each(bundlers(import.meta.url))("$name", ({ name, api, build, watch }) => {
  describe.each(IMAGE_RULES)("beside %s", (_, rule, url) => {
    const rules = rule ? [{ test: /\.svg$/, ...rule }] : [];
    const emitted = url.startsWith("data:") ? [] : [url.slice(1)];
    const images = (result) => result.assets.filter((asset) => asset.endsWith(".svg"));

    it.each([true, false])("emits an image once, with esModule: %s", async (esModule) => {
      const result = await build(page(IMAGE, { rules, options: { esModule } }));
      expect(await htmlOf(result)).toBe(`<img src="${url}">`);
      expect(images(result)).toEqual(emitted);
      for (const asset of emitted) expect(result.text(asset)).toBe(svg("a.svg"));
    });

    it("is html-webpack-plugin's template loader", async () => {
      const config = { plugins: [new HtmlWebpackPlugin({ template: "a.html" })] };
      const result = await build(page(`<body>${IMAGE}</body>`, { rules, config, files: { "index.js": "" } }));
      expect([...result.errors, ...result.warnings]).toEqual([]);
      expect(result.text("index.html")).toContain(`<img src="${url}">`);
      expect(images(result)).toEqual(emitted);
    });
  });

  it.skipIf(noBrowser).each([
    ["no rule", []],
    ["file-loader", [{ test: /\.svg$/, loader: "@loadwright/file-loader" }]],
  ])("gives a page in a folder whose images load, with an automatic public path and %s", async (_, rules) => {
    const plugins = [new HtmlWebpackPlugin({ template: "a.html", filename: "deep/page.html" })];
    const config = { mode: "production", plugins, output: { publicPath: "auto" } };
    const html = `<!doctype html><link rel="icon" href="b.svg"><img src="c d.svg"><img srcset="c%20d.svg 1x">`;
    const result = await build(page(html, { rules, config, files: { "index.js": "" } }));
    const opened = await result.open({ path: "deep/page.html" });
    expect(await opened.page.evaluate(() => [...document.images].map((image) => image.naturalWidth))).toEqual([2, 2]);
    expect(opened.problems).toEqual([]);
  });

  it.each(["", "!!"])("works in the inline request %s…!./a.html, without a rule", async (prefix) => {
    const files = { "index.js": `export { default } from "${prefix}${OURS}!./a.html";` };
    expect(await htmlOf(build({ ...page(IMAGE, { files }), rules: [] }))).toBe('<img src="/out/a.svg">');
  });

  it("works in html-webpack-plugin's template request, without a rule", async () => {
    const { files, config } = page(IMAGE, { files: { "index.js": "" } });
    const plugin = (project) => new HtmlWebpackPlugin({ template: `${OURS}!${project.path("a.html")}` });
    const result = await build({ files, config: (project) => ({ ...config(project), plugins: [plugin(project)] }) });
    expect(result.errors).toEqual([]);
    expect(result.text("index.html")).toContain('<img src="/out/a.svg">');
  });

  it.runIf(name === "webpack")("says what to change when webpack's own HTML support takes the file", async () => {
    const settings = page(IMAGE, { config: { experiments: { html: true } } });
    expect((await build(settings)).errors).toEqual([expect.stringContaining('type: "javascript/auto"')]);
    settings.rules[0].type = "javascript/auto";
    expect(await htmlOf(build(settings))).toBe('<img src="/out/a.svg">');
  });

  it("gives an asset module HTML, not JavaScript", async () => {
    const files = { "index.js": 'export { default } from "./a.html";' };
    const result = await build(page(IMAGE, { files, rules: [{ test: /\.html$/, type: "asset/resource" }] }));
    expect(result.errors).toEqual([]);
    expect(result.text("out/a.html")).toBe('<img src="/out/a.svg">');
    expect(result.text("out/a.svg")).toBe(svg("a.svg"));
  });

  it("works under a rule that webpack cannot tell is for HTML", async () => {
    const rules = [{ test: (file) => file.endsWith("a.html"), loader: OURS }];
    expect(await htmlOf(build({ ...page(IMAGE), rules }))).toBe('<img src="/out/a.svg">');
  });

  it.each([
    ["no rule", []],
    ["file-loader", [{ test: /\.svg$/, loader: "@loadwright/file-loader", options: named }]],
  ])("runs in a worker, beside %s", async (_, rules) => {
    const use = name === "rspack" ? [{ loader: OURS, options: {}, parallel: true }] : [THREAD_LOADER, OURS];
    const result = await build({ ...page(IMAGE), rules: [{ test: /\.html$/, use }, ...rules] });
    const [, emitted] = /^<img src="\/(.*)">$/.exec(await htmlOf(result));
    expect(result.text(emitted)).toBe(svg("a.svg"));
  });

  it("finds aliases and leaves placeholders and missing files beside a plugin that may answer requests", async () => {
    const config = { plugins: [new api.IgnorePlugin({ resourceRegExp: /locale/ })] };
    const html = '<img src="@/a.svg"><img src="%PUBLIC_URL%/a.svg">';
    expect(await htmlOf(build(page(html, { config })))).toBe(html.replace("@", "/out"));
    const missing = '<img src="no.svg">';
    expect(await htmlOf(build(page(missing, { config, options: { onMissing: "ignore" } })))).toBe(missing);
  });

  it("bundles an http: URL under experiments.buildHttp", async () => {
    const server = createServer((_, response) => response.end(svg("served"))).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const origin = `http://127.0.0.1:${server.address().port}/`;
    const buildHttp = { allowedUris: [origin], cacheLocation: false, frozen: false };
    const { config, ...settings } = page(`<img src="${origin}served.svg">`);
    const result = await build({
      ...settings,
      config: (project) => ({
        ...config(project),
        experiments: { buildHttp: { ...buildHttp, lockfileLocation: project.path("lock") } },
      }),
    });
    expect(await htmlOf(result)).toBe('<img src="/out/served.svg">');
    expect(result.text("out/served.svg")).toBe(svg("served"));
  });

  it("gives the same bytes in two folders", async () => {
    const bundleOf = async () => (await build(page('<img src="a.svg"><img src="/b.svg">'))).text("main.js");
    expect(await bundleOf()).toBe(await bundleOf());
  });

  it.each(["error", "warn", "ignore"])("notices a file that was missing, under onMissing: %s", async (onMissing) => {
    const watcher = await watch(page('<img src="new.svg">', { options: { onMissing } }));
    expect(await htmlOf(watcher.edit({ "new.svg": svg("new") }))).toBe('<img src="/out/new.svg">');
  });

  it("repeats its warning from a persistent cache, and notices the file later", async () => {
    const settings = page(`${IMAGE}<img src="new.svg">`, { options: { onMissing: "warn" } });
    const config = (project) => ({
      ...settings.config(project),
      cache:
        name === "rspack"
          ? { type: "persistent", storage: { type: "filesystem", directory: `${project.outputDir}-cache` } }
          : { type: "filesystem", cacheDirectory: `${project.outputDir}-cache` },
    });
    const first = await build({ ...settings, config });
    const bundle = first.text("main.js");
    const again = (files) => build({ project: first.project, rules: settings.rules, config, files });
    const second = await again({});
    expect(second.builtModules).not.toContain("./a.html");
    expect([second.text("main.js"), second.warnings.length]).toEqual([bundle, 1]);
    expect(await htmlOf(again({ "new.svg": svg("new") }))).toContain("/out/new.svg");
  });
});
