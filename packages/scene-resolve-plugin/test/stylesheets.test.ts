import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { project } from "./fixtures.ts";

const classesIn = (css) => [...css.matchAll(/^\.([\w-]+) ?\{/gm)].map(([, name]) => name);

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const { build, watch } = bundler;
  const extracting = (files, ...use) =>
    project(files, {
      rules: [{ test: /\.(s?css|less)$/, use: [bundler.CssExtractPlugin.loader, ...use] }],
      plugins: [new bundler.CssExtractPlugin()],
      output: { assetModuleFilename: "[name][ext]" },
    });

  const SHEETS = {
    "index.js": 'import "./theme.css";',
    "theme.css": ".base { top: 0 }",
    "theme.acme.css": '@import "./theme.css";\n@import "only.css";\n.acme { a: url(logo.svg#x); b: url("./only.svg") }',
    "only.weapp.css": ".only { top: 0 }",
    "logo.svg": "<svg/>",
    "logo.acme.svg": "<svg id='acme'/>",
    "only.weapp.svg": "<svg id='only'/>",
  };

  it.each(["@loadwright/css-loader", "css-loader"])("applies to @import and url() through %s", async (cssLoader) => {
    const result = await build(extracting(SHEETS, cssLoader));
    expect([...result.errors, ...result.warnings]).toEqual([]);
    expect(classesIn(result.text("main.css"))).toEqual(["base", "only", "acme"]);
    expect(result.text("main.css")).toContain("/logo.acme.svg#x");
    expect(result.assets.filter((name) => name.endsWith(".svg"))).toEqual(["logo.acme.svg", "only.weapp.svg"]);
  });

  it("applies to the bundler's own CSS support", async () => {
    const config = { experiments: { css: true }, output: { assetModuleFilename: "[name][ext]" } };
    const result = await build(project(SHEETS, { ...config, rules: [{ test: /\.css$/, type: "css/auto" }] }));
    expect(classesIn(result.text("main.css"))).toEqual(["base", "only", "acme"]);
    expect(result.assets).toContain("logo.acme.svg");
  });

  it("applies through style-loader", async () => {
    const rules = [{ test: /\.css$/, use: ["@loadwright/style-loader", "@loadwright/css-loader"] }];
    const { document } = await (await build(project(SHEETS, { rules }))).runInDom();
    const css = [...document.querySelectorAll("style")].map((style) => style.textContent).join("\n");
    expect(classesIn(css)).toEqual(["base", "only", "acme"]);
  });

  it("keeps a variant of a CSS Module a CSS Module, which can compose its base", async () => {
    const files = {
      "index.js": 'export { button } from "./a.module.css";',
      "a.module.css": ".button { top: 0 }",
      "a.acme.module.css": '.button { composes: button from "./a.module.css" }',
    };
    const loader = { loader: "@loadwright/css-loader", options: { modules: { auto: true, localIdentName: "[name]" } } };
    expect((await (await build(extracting(files, loader))).run()).button).toBe("a-acme-module a-module");
  });

  it("follows variants of an image that come and go in watch mode", async () => {
    const files = { "index.js": 'import "./a.css";', "a.css": "a { b: url(logo.svg) }" };
    const watcher = await watch(extracting(files, "@loadwright/css-loader"));
    expect(watcher.result.errors).not.toEqual([]);
    const imageAfter = async (edits) => /logo[\w.]*/.exec((await watcher.edit(edits)).text("main.css"))[0];
    expect(await imageAfter({ "logo.weapp.svg": "w" })).toBe("logo.weapp.svg");
    expect(await imageAfter({ "logo.acme.svg": "a" })).toBe("logo.acme.svg");
    expect(await imageAfter({ "logo.acme.svg": null })).toBe("logo.weapp.svg");
    await watcher.close();
  });

  it.each([
    ["scss", "@loadwright/sass-loader", (name, index) => `@use "${name}" as n${index};\n`],
    ["less", "@loadwright/less-loader", (name) => `@import "${name}";\n`],
  ])("applies to the .%s imports that reach the bundler", async (ending, loader, load) => {
    const sheets = {
      "main.acme": ["near", "@/far", "lone"].map(load).join(""),
      near: ".near-base { top: 0 }",
      "near.acme": ".near-acme { top: 0 }",
      "src/far": ".far-base { top: 0 }",
      "src/far.acme": `${load("far", 0)}.far-acme { top: 0 }`,
      "lone.acme": ".lone-acme { top: 0 }",
    };
    const files = Object.fromEntries(Object.entries(sheets).map(([name, text]) => [`${name}.${ending}`, text]));
    const result = await build(
      extracting({ ...files, "index.js": `import "./main.${ending}";` }, "@loadwright/css-loader", loader),
    );
    expect(result.errors).toEqual([]);
    expect(classesIn(result.text("main.css"))).toEqual(["near-base", "far-base", "far-acme", "lone-acme"]);
  });
});
