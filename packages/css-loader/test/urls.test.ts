import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { buildSheet, CSS, loadSheet, STYLE, SVG } from "./setup.ts";

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const files = { "i.png": "i", "my pic(1).png": "p", "é.png": "e", "node_modules/pkg/p.png": "n", "lib/l.png": "l" };
  const config = ({ path }) => ({
    resolve: { alias: { lib: path("lib"), "~": path("lib"), gone: false } },
    output: { assetModuleFilename: "[name][ext][query]" },
  });

  it("resolves every spelling of a URL", async () => {
    const at = (name) => `http://localhost/${name}`;
    const cases = [
      ["url(i.png)", `url(${at("i.png")})`],
      ['URL( "./i.png" )', `URL( ${at("i.png")} )`],
      ["url(\\69 .png)", `url(${at("i.png")})`],
      ["url('i\\\n.png')", `url(${at("i.png")})`],
      ["url(/i.png)", `url(${at("i.png")})`],
      ["url(i.png?v=1#top)", `url(${at("i.png?v=1#top")})`],
      ["url(i.png?#iefix)", `url(${at("i.png?#iefix")})`],
      ["url(my\\ pic\\(1\\).png)", `url("${at("my%20pic(1).png")}")`],
      ["url(my%20pic%281%29.png)", `url("${at("my%20pic(1).png")}")`],
      ["url(é.png)", `url(${at("%C3%A9.png")})`],
      ["url(~pkg/p.png)", `url(${at("p.png")})`],
      ["url(pkg/p.png)", `url(${at("p.png")})`],
      ["url(~lib/l.png)", `url(${at("l.png")})`],
      ["url(~/l.png)", `url(${at("l.png")})`],
      ["url(gone)", "url(data:,)"],
      [
        'image-set("i.png" type("image/png"), url(i.png) 2x)',
        `image-set("${at("i.png")}" type("image/png"), url(${at("i.png")}) 2x)`,
      ],
      ["url(\"data:image/svg+xml,\n<svg a='b'/>\")", 'url("data:image/svg+xml,<svg a=%27b%27/>")'],
      ...[
        "url(#a)",
        "url()",
        'url("")',
        "url(//x.test/a.png)",
        "url(https://x.test/a.png)",
        "url(data:,a)",
        '"url(i.png)"',
      ].map((same) => [same, same]),
    ];
    const sheet = (column) => cases.map((row) => `a{b:${row[column]}}`).join("\n");
    const result = await bundler.build({
      files: { ...files, "a.css": sheet(0), "index.js": 'export { default } from "./a.css";' },
      rules: [{ test: /\.css$/, loader: CSS }],
      config,
    });
    expect(result.warnings).toEqual([]);
    expect(String((await result.runInDom()).exports.default)).toBe(sheet(1));
  });

  it("gives plain paths in CommonJS", async () => {
    const rules = [{ test: /\.png$/, type: "asset/resource" }];
    const { css } = await loadSheet(
      bundler,
      { ...files, "a.css": "a{b:url(i.png#x)}" },
      { esModule: false },
      { rules },
    );
    expect(css).toBe("a{b:url(/i.png#x)}");
  });

  it("leaves what a filter, a webpackIgnore comment or url: false exempts", async () => {
    const source =
      "a{b:url(x%20y.png?q#f);/* webpackIgnore: true */c:url(x.png);d:/* webpackIgnore: true */url(x.png),url(i.png)}";
    const seen = [];
    const filter = (url, file) => seen.push([url, file.slice(-5)]) && url === "i.png";
    const { css } = await loadSheet(bundler, { ...files, "a.css": source }, { url: { filter } });
    expect(css).toBe(source.replace("i.png", "http://localhost/i.png"));
    expect(seen).toEqual([
      ["x y.png?q#f", "a.css"],
      ["i.png", "a.css"],
    ]);
    expect((await loadSheet(bundler, source, { url: false })).css).toBe(source);
  });

  describe("a missing file", () => {
    const source = ".a{color:green;background:url(./absent.png)}\n.b{background:url(/served/later.png)}";

    it("is an error at its place, each of them", async () => {
      const { errors } = await buildSheet(bundler, source);
      expect(errors).toHaveLength(2);
      expect(errors.join()).toContain('a.css:1:27: Cannot find "./absent.png"');
      expect(errors.join()).toContain('a.css:2:15: Cannot find "/served/later.png"');
    });

    it.each([
      ["warn", 2],
      ["ignore", 0],
    ])("stays as written with %s", async (onMissing, count) => {
      const { css, warnings } = await loadSheet(bundler, source, { url: { onMissing } });
      expect(css).toBe(source);
      expect(warnings).toHaveLength(count);
    });

    it("is left to a plugin that replaces the request", async () => {
      const plugins = [new bundler.api.NormalModuleReplacementPlugin(/absent\.png/, "./i.png")];
      const { css } = await loadSheet(
        bundler,
        { ...files, "a.css": "a{b:url(./absent.png)}" },
        {},
        { config: { plugins } },
      );
      expect(css).toBe("a{b:url(http://localhost/i.png)}");
    });
  });

  it("hands data URIs to a rule that asks for them", async () => {
    const rules = [
      { scheme: "data", mimetype: "image/svg+xml", type: "asset/resource", generator: { filename: "icon.svg" } },
    ];
    const result = await buildSheet(bundler, `a{b:url("data:image/svg+xml,%3csvg a='b'/%3e")}`, {}, { rules });
    expect(result.text("icon.svg")).toBe("<svg a='b'/>");
  });

  describe.each(["injected", "extracted"])("beside a rule for the image, %s", (how) => {
    async function pageCss(rule) {
      const extracted = how === "extracted";
      const result = await bundler.build({
        files: { "index.js": 'import "./css/a.css";', "css/a.css": "a{b:url(dot.svg)}", "css/dot.svg": SVG },
        rules: [{ test: /\.css$/, use: [extracted ? bundler.CssExtractPlugin.loader : STYLE, CSS] }, rule],
        config: {
          plugins: extracted ? [new bundler.CssExtractPlugin()] : [],
          output: { assetModuleFilename: "asset[ext]" },
        },
      });
      const { document } = await result.runInDom();
      const css = extracted ? result.text("main.css") : document.head.textContent;
      const images = result.assets.filter((name) => name.endsWith(".svg")).map((name) => [name, result.text(name)]);
      return { url: /url\((.*)\)/.exec(css)[1].replace("http://localhost", ""), images };
    }

    it.each(["@loadwright/file-loader", "file-loader", "@loadwright/url-loader", "url-loader"])(
      "%s emits one right file",
      async (loader) => {
        const options = { name: "img/[name].[ext]", ...(loader.includes("url") && { limit: 10 }) };
        expect(await pageCss({ test: /\.svg$/, loader, options })).toEqual({
          url: "/img/dot.svg",
          images: [["img/dot.svg", SVG]],
        });
      },
    );

    it.each(["@loadwright/url-loader", "url-loader"])("%s inlines it, also from within oneOf", async (loader) => {
      const rule = {
        oneOf: [
          { resourceQuery: /raw/, type: "asset/source" },
          { exclude: /\.(js|css)$/, use: [loader] },
        ],
      };
      expect(await pageCss(rule)).toEqual({ url: `data:image/svg+xml;base64,${btoa(SVG)}`, images: [] });
    });

    it.each([
      ["no rule", {}],
      ["an asset rule", { test: /\.svg$/, type: "asset/resource" }],
      ["a rule that exempts URLs", { test: /\.svg$/, dependency: { not: ["url"] }, loader: "file-loader" }],
    ])("%s gives an asset module", async (_, rule) => {
      expect(await pageCss(rule)).toEqual({ url: "/asset.svg", images: [["asset.svg", SVG]] });
    });
  });
});
