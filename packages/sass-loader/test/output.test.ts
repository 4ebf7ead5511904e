import { applyEdits } from "@loadwright/loader-kit";
import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import { string } from "css-tree/utils";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { escapeText } from "../src/output/escape-text.ts";
import { asText as throughCssLoader, extracted, OURS, TEXT_LOADER, textOf } from "./helpers.ts";

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const { build } = bundler;

  describe.each(["@loadwright/css-loader", "css-loader"])("url() with %s", (reader) => {
    const asText = (files, options?, more?) => throughCssLoader(files, options, { ...more, reader });
    const config = { output: { assetModuleFilename: "[path][name][ext][query]" } };
    const urlsOf = async (result) =>
      [...(await textOf(result)).matchAll(/localhost\/([^")]*)/g)].map((match) => decodeURI(match[1]));
    const card = {
      "a.scss": '@use "parts/card";',
      "parts/_card.scss": ".a{background:url(./dot.svg)}",
      "parts/dot.svg": "beside",
    };

    it.each(["expanded", "compressed"])("is found beside the partial that has it, in %s style", async (style) => {
      const files = {
        "a.scss": '@use "one/x"; @use "two/y"; @use "caller/z"; @use "vars/v"; .v{a:v.$image}',
        "one/_x.scss": '.x{a:url(dot.svg?v=1#id),URL("../two/a b.svg");b:image-set("dot.svg" 1x)}',
        "two/_y.scss":
          '.y{a:url(dot.svg)} @mixin own{a:url(own.svg)} @mixin font($p){@font-face{src:url("#{$p}.woff")}} @mixin bg($p){a:url($p)}',
        "caller/_z.scss": '@use "../two/y"; .z{@include y.own; @include y.bg("arg.svg")} @include y.font("f");',
        "vars/_v.scss": "$image: url(var.svg);",
        ...Object.fromEntries(
          [
            "one/dot.svg",
            "two/dot.svg",
            "two/a b.svg",
            "two/own.svg",
            "caller/arg.svg",
            "caller/f.woff",
            "vars/var.svg",
          ].map((name) => [name, name]),
        ),
      };
      expect(await urlsOf(build(asText(files, { sassOptions: { style } }, { config })))).toEqual([
        "one/dot.svg?v=1#id",
        "two/a b.svg",
        "one/dot.svg",
        "two/dot.svg",
        "two/own.svg",
        "caller/arg.svg",
        "caller/f.woff",
        "vars/var.svg",
      ]);
    });

    it("keeps its meaning if it resolves from the entry, from the moment it does", async () => {
      const watcher = await bundler.watch(asText({ ...card, "parts/dot.svg": null }, {}, { config }));
      expect(watcher.result.errors[0]).toContain("dot.svg");
      expect(await urlsOf(watcher.edit({ "parts/dot.svg": "beside" }))).toEqual(["parts/dot.svg"]);
      expect(await urlsOf(watcher.edit({ "dot.svg": "entry" }))).toEqual(["dot.svg"]);
    });

    it("is not taken from beside another partial", async () => {
      const files = {
        ...card,
        "a.scss": '@use "parts/card"; @use "other/b";',
        "other/_b.scss": ".b{a:url(./dot.svg)}",
      };
      expect((await build(asText(files))).errors).toEqual([expect.stringContaining("dot.svg")]);
    });

    it("is left to resolve-url-loader", async () => {
      const between = ["resolve-url-loader"];
      expect(await urlsOf(build(asText(card, { sourceMap: true }, { config, between })))).toEqual(["parts/dot.svg"]);
    });

    it.each([
      [card, { url: false }],
      [card, { url: { filter: () => false } }],
      [{ ...card, "parts/_card.scss": ".a{/* webpackIgnore: true */background:url(./dot.svg)}" }, {}],
    ])("stays as written where the bundler does not resolve it (%#)", async (files, css) => {
      expect(await textOf(build(asText(files, {}, { css })))).toContain("url(./dot.svg)");
    });

    it("leaves a plain CSS import that the bundler does not follow", async () => {
      const files = { ...card, "parts/_card.scss": '@import "plain.css";', "parts/plain.css": "" };
      expect(await textOf(build(asText(files, {}, { css: { import: false } })))).toContain('@import "plain.css"');
    });

    it("also finds a plain CSS import", async () => {
      const files = { ...card, "parts/_card.scss": '@import "plain.css";', "parts/plain.css": ".p{a:b}" };
      const result = await build({
        files: { ...files, "index.js": 'import "./a.scss";' },
        config: extracted(bundler, [reader, OURS]),
      });
      expect(result.text("main.css")).toContain(".p");
    });
  });

  describe("text that is not ASCII", () => {
    // Rspack's minifier undoes escapes, which only our css-loader makes up for: see integration/test/tools.test.ts.
    it.for(bundler.name === "webpack" ? [true, false] : [false])(
      "shows on a windows-1252 page through the published css-loader, minimize %s",
      async (minimize, { skip }) => {
        skip(await skipBrowserTests());
        const files = {
          "index.js": 'import "./first.css"; import "./icon.scss";',
          "first.css": ".first{color:red}",
          "icon.scss":
            '.z{color:green} .a::before{content:"\\e901"} .b{--icon:"\\f015"} .b::before{content:var(--icon) "é1"}',
        };
        const result = await build({
          files,
          config: extracted(bundler, ["css-loader", OURS], { mode: "production", optimization: { minimize } }),
        });
        const page = await result.open({ charset: "windows-1252", body: '<p class="z a"></p><p class="b"></p>' });
        expect(await page.style(".z", "color")).toBe("rgb(0, 128, 0)");
        expect(await page.style(".a", "content", "::before")).toBe('"\ue901"');
        expect((await page.style(".b", "content", "::before")).replace('" "', "")).toBe('"\uf015é1"');
      },
    );

    it("reaches scripts as it was written", async () => {
      const files = {
        "a.scss": ':export{label:"é"} .café{--x:"é"}',
        "index.js": 'import css from "./a.scss"; export default [css.locals.label, "café" in css.locals, `${css}`];',
      };
      const config = { plugins: [new bundler.CssExtractPlugin()] };
      const css = { exportType: "array", modules: { namedExport: false, exportLocalsConvention: "as-is" } };
      expect(await textOf(build(throughCssLoader(files, {}, { css, config })))).toEqual([
        '"é"',
        true,
        expect.stringContaining('--x:"é"'),
      ]);
    });

    it.each([
      ["expanded", '@charset "UTF-8";\n.é {\n  a: svg-load("图标.svg");\n}'],
      ["compressed", '.é{a:svg-load("图标.svg")}'],
    ])("reaches a later loader as Sass wrote it, in %s style", async (style, expected) => {
      const files = {
        "index.js": 'export { default } from "./b.scss";',
        "b.scss": '.é{a:svg-load("图标.svg")}',
        "text.cjs": TEXT_LOADER,
      };
      const rules = [{ test: /\.scss$/, use: ["./text.cjs", { loader: OURS, options: { sassOptions: { style } } }] }];
      expect(await textOf(build({ files, rules, config: { plugins: [new bundler.CssExtractPlugin()] } }))).toBe(
        expected,
      );
    });
  });
});

describe("on generated input", () => {
  const settings = { seed: 4, numRuns: 500 };

  it("an escaped string is ASCII and means the same", () => {
    const piece = fc.constantFrom("é", "\ue901", "😀", "a", "1", " ", "\\\\", '\\"', "\\é", "\\41 ", "\\41", "z");
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const literal = `"${pieces.join("")}"`;
        const css = `a{b:${literal}}`;
        const escaped = applyEdits(css, escapeText(css)).slice(4, -1);
        expect(escaped).toMatch(/^[ -~]*$/);
        expect(string.decode(escaped)).toBe(string.decode(literal));
      }),
      settings,
    );
  });
});
