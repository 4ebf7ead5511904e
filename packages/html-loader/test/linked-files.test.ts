import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import HtmlWebpackPlugin from "html-webpack-plugin";
import { describe, expect, it } from "vitest";
import { htmlOf, OURS, page, svg } from "./fixture.ts";

const noBrowser = await skipBrowserTests();
const CSS_SOURCES = { list: ["...", { attribute: "style", type: "css" }, { tag: "style", type: "css" }] };

describe.each(bundlers(import.meta.url))("$name", ({ build, watch, CssExtractPlugin }) => {
  describe("pages that link to each other", () => {
    const options = { sources: { list: ["...", { tag: "a", attribute: "href", type: "src" }] } };
    const files = {
      "b.html": 'b <a href="a.html#top"></a><a href="c.html"></a><img src="a.svg">',
      "c.html": 'c <a href="c.html"></a><a href="b.html"></a>',
    };
    const linksIn = (html) => Array.from(html.matchAll(/(?:href|src)="\/(.*?)["#]/g), ([, name]) => name);

    it.each(["[contenthash][ext]", "out/[name][ext]"])(
      "are all emitted as HTML, named %s",
      async (assetModuleFilename) => {
        const config = { output: { assetModuleFilename } };
        const result = await build(page('a <a href="b.html"></a><a href="c.html"></a>', { options, files, config }));
        const follow = (html) => linksIn(html).map((name) => result.text(name));
        const [b] = follow(await htmlOf(result));
        const [a, c, image] = follow(b);
        expect([a, b, c, ...follow(a), ...follow(c)].map((html) => html[0]).join("")).toBe("abcbccb");
        expect(image).toBe(svg("a.svg"));
      },
    );

    it("follow a rule's file name, with relative URLs under an automatic public path, and an edit", async () => {
      const rules = [{ test: /\.html$/, type: "asset/resource", generator: { filename: "pages/[name].htm" } }];
      const config = { output: { publicPath: "auto" } };
      const watcher = await watch(page('<a href="b.html"></a>', { options, files, rules, config }));
      expect(watcher.result.text("pages/a.htm")).toBe('<a href="../pages/b.htm"></a>');
      expect(watcher.result.text("pages/b.htm")).toContain('<img src="../out/a.svg">');
      expect((await watcher.edit({ "c.html": '<a href="a.html">new</a>' })).text("pages/c.htm")).toContain("new");
    });

    it("are an error, and no endless wait, under different rules", async () => {
      const settings = page('<a href="b.htm"></a>', { options, files: { "b.htm": '<a href="a.html"></a>' } });
      settings.rules.push({ test: /\.htm$/, loader: OURS, options: { ...options, minimize: true } });
      expect((await build(settings)).errors.join()).toContain("link to each other but have different loaders");
    });

    it("are left to the bundler where the links go one way", async () => {
      const oneWay = { "b.html": '<a href="c.html?v=1"></a>', "c.html": "c" };
      const result = await build(page('<a href="b.html"></a>', { options, files: oneWay }));
      expect([result.text("out/b.html"), result.text("out/c.html")]).toEqual(['<a href="/out/c.html?v=1"></a>', "c"]);
    });
  });

  it.for([
    ["our style-loader", "@loadwright/style-loader", "@loadwright/css-loader", true],
    ["the published style-loader, in CommonJS", "style-loader", "css-loader", false],
    ["an extraction plugin", undefined, "@loadwright/css-loader", true],
  ])("emits a linked stylesheet as CSS beside a rule with %s", async ([, first, css, esModule]) => {
    const files = { "site.pcss": '@import "base.pcss" print;a{background:url(a.svg)}', "base.pcss": "b{top:0}" };
    const rules = [
      { test: /\.pcss$/, use: [first ?? CssExtractPlugin.loader, { loader: css, options: { sourceMap: true } }] },
    ];
    const config = { plugins: first ? [] : [new CssExtractPlugin()] };
    const result = await build(
      page('<link rel="stylesheet" href="site.pcss">', { files, rules, config, options: { esModule } }),
    );
    expect(await htmlOf(result)).toBe('<link rel="stylesheet" href="/out/site.css">');
    expect(result.text("out/site.css").replace(/\s/g, "")).toBe("@mediaprint{b{top:0}}a{background:url(/out/a.svg)}");
    expect(result.assets).toEqual(["main.js", "out/a.svg", "out/site.css"]);
  });

  it.each(["injected", "extracted"])(
    "puts a linked sheet's external @import first, with its conditions: %s",
    async (how) => {
      const external = "@import url(https://cdn.test/a.css) layer(b) screen;";
      const files = { "site.pcss": `@layer a, b;@import "base.pcss";${external}`, "base.pcss": "b{top:0}" };
      const first = how === "injected" ? "@loadwright/style-loader" : CssExtractPlugin.loader;
      const rules = [{ test: /\.pcss$/, use: [first, "@loadwright/css-loader"] }];
      const config = { plugins: how === "injected" ? [] : [new CssExtractPlugin()] };
      const result = await build(page('<link rel="stylesheet" href="site.pcss">', { files, rules, config }));
      expect(result.text("out/site.css")).toContain(`@layer a, b;${external}b{top:0}`);
    },
  );

  describe('the source type "css"', () => {
    const options = { sources: CSS_SOURCES };

    it("bundles url(), image-set() and @import, and leaves the rest", async () => {
      const bundled = `<p style="a: url(a.svg#i), URL( 'b.svg' ); b: image-set(&quot;a.svg&quot; 1x, url(&#34;b.svg&#34;) 2x)">
        <style>@import "b.svg"; a { b: url("a.svg?v=1") }</style><svg><style>a { b: url(b.svg) }</style></svg>`;
      const left = `<p style="a: url(#i) url({{ b }}.png) url(https://example.com/no.png) 'no.png'">
        <style>@namespace a url(no); /* url(no.png) */ a { b: /* webpackIgnore: true */ url(no.png) }</style>
        <style type="text/less">a { b: url(no.png) }</style><!-- webpackIgnore: true --><style>@import "no.css";</style>`;
      expect(await htmlOf(build(page(bundled + left, { options })))).toBe(
        bundled.replace(/[ab]\.svg/g, "/out/$&") + left,
      );
      expect(await htmlOf(build(page(bundled)))).toBe(bundled);
    });

    it("places a missing file and broken CSS", async () => {
      const html = `<p style="a: '&amp;' url(no.png)">\n<style>a { b: url("c }</style>`;
      expect((await build(page(html, { options }))).errors.toSorted()).toEqual([
        expect.stringContaining("a.html:1:26: Can't resolve 'no.png'"),
        expect.stringContaining("a.html:2:19: This string is never closed"),
      ]);
    });

    it.skipIf(noBrowser).each(["development", "production"])("gives a page whose images load, in %s", async (mode) => {
      const uri = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width="2" height="2"><style>a{}</style></svg>`;
      const html = `<!doctype html><link rel="icon" href="a.svg"><link rel="stylesheet" href="site.css">
        <style>main { & > #nested { background: url(b.svg) } }</style>
        <main><p id="nested"><p id="spaced" style='background: url("c d.svg")'><p id=bare style=background:url(b.svg)><p id="linked"></main>`;
      const result = await build(
        page(html, {
          options,
          files: { "index.js": "", "site.css": "#linked { background: url(a.svg) }" },
          rules: [
            { test: /b\.svg$/, loader: "url-loader", options: { generator: () => uri } },
            { test: /\.css$/, use: ["@loadwright/style-loader", "@loadwright/css-loader"] },
          ],
          config: {
            mode,
            optimization: { minimize: false },
            output: { publicPath: "auto" },
            plugins: [new HtmlWebpackPlugin({ template: "a.html", filename: "deep/page.html", minify: false })],
          },
        }),
      );
      const opened = await result.open({ path: "deep/page.html" });
      const widths = await opened.page.$$eval("p", (all) =>
        Promise.all(
          all.map(async (element) => {
            const image = new Image();
            image.src = JSON.parse(getComputedStyle(element).backgroundImage.slice("url(".length, -1));
            await image.decode();
            return image.naturalWidth;
          }),
        ),
      );
      expect([widths, opened.problems]).toEqual([[2, 2, 2, 2], []]);
    });
  });
});
