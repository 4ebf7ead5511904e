import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { buildSheet, CSS, loadSheet, STYLE } from "./setup.ts";

const noBrowser = await skipBrowserTests();
const GREEN = "rgb(0, 128, 0)";
const ORDER = "@layer base, app;";
const layers = { base: /base\./, app: true };

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const deliver = (how, files, options = {}, config = {}) =>
    bundler.build({
      files,
      rules: [
        {
          test: /\.css$/,
          use: [how === "injected" ? STYLE : bundler.CssExtractPlugin.loader, { loader: CSS, options }],
        },
      ],
      config: { plugins: how === "injected" ? [] : [new bundler.CssExtractPlugin()], ...config },
    });

  it.skipIf(noBrowser).each([
    ["one tag", { loader: STYLE, options: { injectType: "singletonStyleTag" } }],
    ["adopted sheets", { loader: STYLE, options: { injectType: "adoptedStyleSheet" } }],
    ["the published style-loader", "style-loader"],
  ])("keeps an external @import, and in its layer's place, with %s", async (_, injector) => {
    const result = await bundler.build({
      files: {
        "index.js": 'import "./base.css"; import "./a.css";',
        "base.css": "p{color:red}",
        "a.css": "@import url(data:text/css,p%7Bcolor:green%7D);",
      },
      rules: [{ test: /\.css$/, use: [injector, { loader: CSS, options: { layers } }] }],
    });
    const page = await result.open({ body: "<p></p>" });
    await expect.poll(() => page.style("p", "color")).toBe(GREEN);
  });

  it("refuses a layer that is listed after the one around it", async () => {
    const files = { "index.js": 'import "./a.css";', "a.css": "" };
    const { errors } = await deliver("injected", files, { layers: { app: /a/, "app.theme": true } });
    expect(errors).toEqual([expect.stringContaining('Put "app.theme" first')]);
  });

  describe.skipIf(noBrowser).each(["injected", "extracted"])("%s", (how) => {
    it("a later chunk wins neither with a vendor's rule nor with a repeated base", async () => {
      const files = {
        "index.js": `import("./first.js").then(() => import("./second.js")).then(() => { window.done = true; });`,
        "first.js": 'import { a } from "./a.module.css"; document.querySelector("p").className = a;',
        "second.js": 'import "./b.module.css"; import "kit/kit.css";',
        "a.module.css": '.a{composes:box from "./base.module.css";color:green;top:1px}',
        "b.module.css": '.b{composes:box from "./base.module.css"}',
        "base.module.css": ".box{color:red;left:2px}",
        "node_modules/kit/kit.css": "html body p[class]{top:9px;left:9px;right:3px}",
      };
      const result = await deliver(how, files, { layers: { vendor: /node_modules/, ...layers } });
      const page = await result.open({ body: "<p></p>" });
      await page.page.waitForFunction("window.done");
      const styles = await Promise.all(["color", "top", "left", "right"].map((name) => page.style("p", name)));
      expect([styles, result.warnings]).toEqual([[GREEN, "1px", "2px", "3px"], []]);
    });

    const EXTERNAL = "@import url(data:text/css,p%7Bcolor:green%7D)";
    it.each([
      ["in its own sheet", { "a.css": `@layer own, vendor;${EXTERNAL} layer(vendor);@layer own{p{color:red}}` }],
      ["in an earlier sheet", { "b.css": "@layer own{p{color:red}}", "a.css": `${EXTERNAL} layer(vendor);` }],
      [
        "around a bundled sheet",
        { "a.css": '@layer own, vendor;@import "c.css" layer(vendor);@layer own{p{color:red}}' },
      ],
      ["by the option", { "b.css": "p{color:red}", "a.css": `${EXTERNAL};` }, { layers: { low: /b\.css/, app: true } }],
    ])("an external @import keeps the layer order that is declared %s", async (_, sheets, options?) => {
      const files = {
        "index.js": 'import "./b.css"; import "./a.css";',
        "b.css": "",
        "c.css": `${EXTERNAL};`,
        ...sheets,
      };
      const page = await (await deliver(how, files, options)).open({ body: "<p></p>" });
      await expect.poll(() => page.style("p", "color")).toBe(GREEN);
    });
  });

  it("extracts an external @import with its conditions, and with those of the sheet that imports it", async () => {
    const files = {
      "index.js": 'import "./a.css";',
      "a.css": '@layer own, out;@import "b.css" layer(out) supports(top:0) print;',
      "b.css": "@import url(//x.test/a.css) layer(in) supports(left:0);@import url(//x.test/b;c.css);",
    };
    const css = (await deliver("extracted", files, {}, { output: { pathinfo: false } })).text("main.css");
    expect(css.split(";\n", 3).map((rule) => rule.trim())).toEqual([
      "@layer own, out",
      "@import url(//x.test/a.css) layer(out.in) supports((top:0) and (left:0)) print",
      "@import url(//x.test/b;c.css) layer(out) supports(top:0) print",
    ]);
  });

  it("declares no order above an extracted @import whose layer came first anyway", async () => {
    const files = { "index.js": 'import "./a.css";', "a.css": "@import url(//x.test/a.css) layer(b);@layer a, b;" };
    expect((await deliver("extracted", files, {}, { output: { pathinfo: false } })).text("main.css")).toMatch(
      /^@import/,
    );
  });

  it("leaves outside the block what cannot stand in one, and nests its layers", async () => {
    const source = '@charset "utf-8";@layer a,b;@import "x";@import url(y) layer(a) print;@namespace s url(s);p{}';
    expect((await loadSheet(bundler, source, { layers, import: false })).css).toBe(
      `${ORDER}@charset "utf-8";@layer app.a,app.b;@import "x" layer(app);@import url(y) layer(app.a) print;@namespace s url(s);${ORDER}@layer app {p{}}`,
    );
  });

  it("takes paths, functions and lists as conditions, and leaves other files unlayered", async () => {
    const files = { "a.css": '@import "b.css";@import "c.css";a{}', "b.css": "b{}", "c.css": "c{}" };
    const config = ({ path }) => {
      const options = { layers: { no: false, x: [path("b.css")], y: (file) => file.endsWith("c.css") } };
      return { module: { rules: [{ test: /\.css$/, loader: CSS, options }] } };
    };
    const result = await bundler.build({
      files: { ...files, "index.js": 'export { default } from "./a.css";' },
      config,
    });
    expect(String((await result.run()).default)).toBe(
      "@layer no, x, y;@layer x {b{}}@layer no, x, y;@layer y {c{}}a{}",
    );
  });

  it("keeps the source map right", async () => {
    const files = { "index.js": 'import "./a.css";', "a.css": "a{top:0}\n  b{left:0}" };
    const result = await deliver("extracted", files, { layers }, { devtool: "source-map" });
    expect(result.trace("main.css", "top:0")).toMatchObject({ line: 1, column: 2 });
    expect(result.trace("main.css", "left:0")).toMatchObject({ line: 2, column: 4 });
  });

  it.each([
    [{ "a b": true }, "cannot name a layer"],
    [{ a: 1 }, '"layers.a" must be a boolean'],
  ])("refuses %j", async (wrong, message) => {
    expect((await buildSheet(bundler, "", { layers: wrong })).errors).toEqual([expect.stringContaining(message)]);
  });
});
