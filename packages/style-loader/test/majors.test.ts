import { createRequire } from "node:module";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { loaderOfMajor } from "../../loader-test/test/majors.ts";
import { CSS, STYLE, tagsOf } from "./setup.ts";

const PUBLISHED = { 2: "style-loader-2", 3: "style-loader-3", 4: "style-loader" };
const modules = { auto: true, localIdentName: "[local]", namedExport: false };
const FILES = {
  "index.js": `const all = [require("./a.css"), require("./b.module.css")].map((one) => one.__esModule ? one.default : one);
    export default all.map((one) => one && one.use ? [one.use().locals] : one);`,
  "a.css": '@import "c.css" print;a{}',
  "b.module.css": ".b{}",
  "c.css": "c{}",
};

const toBody = (tag) => document.body.prepend(tag);
const shout = (css, tag) => void (tag.textContent = css.toUpperCase());

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  async function pageWith(style, options, css = CSS) {
    const use = [
      { loader: style, options },
      { loader: css, options: { modules } },
    ];
    const { exports, document } = await (await build({ files: FILES, rules: [{ test: /\.css$/, use }] })).runInDom();
    return { html: document.documentElement.innerHTML, exported: JSON.stringify(exports.default) };
  }

  it.each([
    [2, {}],
    [2, { insert: toBody, attributes: { id: "x" }, base: 1000, modules: { namedExport: false } }],
    [2, { injectType: "lazyStyleTag" }],
    [3, { insert: toBody, styleTagTransform: shout }],
    [3, { injectType: "lazyStyleTag", styleTagTransform: "./ignored.js" }],
    [4, { injectType: "lazySingletonStyleTag", esModule: false }],
    [4, {}],
  ])("as major %s with %j, gives the published loader's page and exports", async (major, options) => {
    const published = await pageWith(PUBLISHED[major], options, "css-loader");
    expect(published.html).toMatch(/\.b\{\}/i);
    expect(await pageWith(loaderOfMajor("style-loader", major), options)).toEqual(published);
  });

  it.each([
    [2, 7],
    [3, 5],
    [4, 6],
  ])("major %s works on css-loader %s", async (style, css) => {
    const { html, exported } = await pageWith(
      loaderOfMajor("style-loader", style),
      {},
      loaderOfMajor("css-loader", css),
    );
    expect(html).toMatch(/print.*c\{\}.*a\{\}.*\.b\{\}/);
    expect(JSON.parse(exported)[1]).toEqual({ b: "b" });
  });

  it("takes a method for insert, and says why a bound function or major 4 will not do", async () => {
    const options = {
      insert(tag) {
        document.body.append(tag);
      },
    };
    expect((await pageWith(loaderOfMajor("style-loader", 3), options)).html).toMatch(/<body>.*a\{\}/);
    await expect(pageWith(loaderOfMajor("style-loader", 3), { insert: toBody.bind(null) })).rejects.toThrow(
      "cannot be bound",
    );
    await expect(pageWith(STYLE, options)).rejects.toThrow('"insert" must be');
  });

  it("gives major 2's named exports", async () => {
    const use = [
      { loader: loaderOfMajor("style-loader", 2), options: { modules: { namedExport: true } } },
      {
        loader: loaderOfMajor("css-loader", 5),
        options: { modules: { namedExport: true, localIdentName: "[local]" } },
      },
    ];
    const files = { "index.js": 'export * from "./a.css";', "a.css": ".a-b{}" };
    expect((await (await build({ files, rules: [{ test: /\.css$/, use }] })).runInDom()).exports.aB).toBe("a-b");
  });

  it("has the runtime files that other packages import", async () => {
    const entry = `const load = { inject: require("RUNTIME/injectStylesIntoStyleTag"), link: require("RUNTIME/injectStylesIntoLinkTag.js") };
      const options = {
        insert: require("RUNTIME/insertBySelector").bind(null, "head"),
        insertStyleElement: require("RUNTIME/insertStyleElement"),
        setAttributes: require("RUNTIME/setAttributesWithoutAttributes"),
        styleTagTransform: require("RUNTIME/styleTagTransform"),
      };
      const domAPI = require("RUNTIME/styleDomAPI");
      load.inject([[1, "old{}"], [2, "gone{}"]], { ...options, domAPI })([[1, "a{}", "print"]]);
      load.inject([[3, "b{}"], [4, "c{}"]], { ...options, domAPI: require("RUNTIME/singletonStyleDomAPI") });
      load.inject([[5, "stale{}"]])([[5, "as-in-2{}"], [5, "d{}"]]);
      load.link("/old.css")("/new.css");`;
    const { resolve } = createRequire(import.meta.url);
    const files = {
      "index.js": entry.replace(/"RUNTIME(.*?)"/g, (_, file) =>
        JSON.stringify(resolve(`${STYLE}/dist/runtime${file}`)),
      ),
    };
    const { document } = await (await build({ files })).runInDom();
    expect(tagsOf(document)).toEqual(["@media print {a{}}", "b{}c{}", "as-in-2{}", "d{}"]);
    expect(document.querySelector("link").getAttribute("href")).toBe("/new.css");
  });
});
