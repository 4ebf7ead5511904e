import { createRequire } from "node:module";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { CSS, STYLE, tagsOf } from "./setup.ts";

const SHEETS = { "a.css": '@import "c.css" print;a{}', "b.css": '@import "c.css" print;b{}', "c.css": "c{}" };
const [A, B, C] = ["a{}", "b{}", "@media print {c{}}"];
const EAGER = 'import "./a.css"; import "./b.css";';
const LAZY = 'export { default as a } from "./a.css"; export { default as b } from "./b.css";';

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  describe.each([
    ["our css-loader", CSS, true],
    ["our css-loader, as CommonJS", { loader: CSS, options: { esModule: false } }, false],
    ["the published css-loader", "css-loader", true],
    ["the published css-loader, as CommonJS", "css-loader", false],
  ])("on %s", (_, css, esModule) => {
    const compile = (entry, options = {}, files = {}) =>
      build({
        files: { ...SHEETS, "index.js": entry, ...files },
        rules: [{ test: /\.css$/, use: [{ loader: STYLE, options: { esModule, ...options } }, css] }],
      });
    const run = async (entry, options?, files?, html?) => (await compile(entry, options, files)).runInDom({ html });

    it.each([
      ["styleTag", [C, A, B]],
      ["autoStyleTag", [C, A, B]],
      ["singletonStyleTag", [C + A + B]],
    ])("%s injects each sheet once, in order", async (injectType, tags) => {
      expect(tagsOf((await run(EAGER, { injectType })).document.head)).toEqual(tags);
    });

    it.each(["lazyStyleTag", "lazySingletonStyleTag", "lazyAutoStyleTag"])(
      "%s counts uses, per target",
      async (injectType) => {
        const { exports, document } = await run(LAZY, { injectType });
        const { a, b } = exports;
        const text = (root = document) => tagsOf(root).join("");
        a.unuse();
        expect(text()).toBe("");
        expect(a.use().use()).toBe(a);
        b.use();
        a.unuse();
        expect(text()).toBe(C + A + B);
        a.unuse();
        a.unuse();
        expect(text()).toBe(C + B);

        const roots = [0, 1].map(() => document.createElement("p").attachShadow({ mode: "open" }));
        for (const target of [...roots, roots[1]]) a.use({ target });
        a.unuse();
        expect([text(), ...roots.map(text)]).toEqual([C + B, C + A, C + A]);
        for (const target of roots) a.unuse({ target });
        expect(roots.map((root) => root.childNodes.length > 0)).toEqual([false, true]);
      },
    );

    it.each(["styleTag", "singletonStyleTag", "adoptedStyleSheet", "lazyStyleTag"])(
      "%s does not crash without a DOM",
      async (injectType) => {
        const entry =
          'import styles from "./a.module.css"; if (styles.use) styles.use().unuse(); export default styles;';
        const { default: styles } = await (await compile(entry, { injectType }, { "a.module.css": ".card{}" })).run();
        expect(styles.card).toMatch(/^\w+$/);
      },
    );

    it("gives the class names however they are imported", async () => {
      const entry =
        'import styles, { card } from "./a.module.css"; import * as all from "./a.module.css"; export default [styles.card, card, all.card];';
      const { exports, document } = await run(entry, {}, { "a.module.css": ".card{}" });
      expect([...exports.default].map((name) => `.${name}{}`)).toEqual(Array(3).fill(tagsOf(document)[0]));
    });

    it("calls insert and styleTagTransform with the options of use()", async () => {
      const files = {
        "insert.js": "module.exports = (element, options) => options.target.prepend(element);",
        "transform.js": "export default (css, element, options) => { element.textContent = css + options.note; };",
        "index.js": 'export { default } from "./c.css";',
        "c.css": "c{}",
      };
      const config = ({ path }) => {
        const options = {
          esModule,
          injectType: "lazyStyleTag",
          insert: path("insert.js"),
          styleTagTransform: path("transform.js"),
        };
        return { module: { rules: [{ test: /\.css$/, use: [{ loader: STYLE, options }, css] }] } };
      };
      const { exports, document } = await (await build({ files, config })).runInDom();
      exports.default.use({ target: document.body, note: "/*hi*/" });
      expect(tagsOf(document.body)).toEqual(["c{}/*hi*/"]);
      exports.default.unuse();
      expect(tagsOf(document)).toEqual([]);
    });

    it("puts the conditions of an external import on the import itself", async () => {
      const { document } = await run(
        'import "./x.css";',
        {},
        { "x.css": "@import url(//x.test/a.css) layer(l) supports(top:0) print;" },
      );
      expect(tagsOf(document)[0]).toBe("@import url(//x.test/a.css) layer(l) supports(top:0) print;");
    });
  });

  const inDom = async (files, options = {}, chain: unknown[] = [CSS], more = {}) => {
    const result = await build({
      files: { "index.js": 'import "./a.css";', "a.css": "a{}", ...files },
      rules: [{ test: /\.css$/, use: [{ loader: STYLE, options }, ...chain] }],
      ...more,
    });
    return { result, ...(await result.runInDom({ html: "<main></main><iframe></iframe>" })) };
  };

  it("sets attributes as text, and the nonce from them or from __webpack_nonce__", async () => {
    const files = { "index.js": '__webpack_nonce__ = "global"; require("./a.css");' };
    const title = '"`${x}`\u2028</script>';
    const tag = async (attributes) => (await inDom(files, { attributes })).document.querySelector("style");
    const other = await tag({ title });
    expect([other.title, other.getAttribute("nonce")]).toEqual([title, "global"]);
    expect((await tag({ nonce: "own" })).getAttribute("nonce")).toBe("own");
  });

  it("inserts by selector, into an iframe's head, and says when nothing matches", async () => {
    expect(tagsOf((await inDom({}, { insert: "main" })).document.querySelector("main"))).toEqual(["a{}"]);
    expect(
      tagsOf((await inDom({}, { insert: "iframe" })).document.querySelector("iframe").contentDocument.head),
    ).toEqual(["a{}"]);
    await expect(inDom({}, { insert: "#none" })).rejects.toThrow('nothing matches the "insert" option #none');
  });

  it("links a file", async () => {
    const { document, result } = await inDom({}, { injectType: "linkTag", attributes: { id: "x" } }, [
      "@loadwright/file-loader",
    ]);
    const link = document.querySelector("link#x[rel=stylesheet]");
    expect(result.text(link.getAttribute("href"))).toBe("a{}");
  });

  it("gives a custom insert a link that is complete", async () => {
    const files = {
      "index.js": 'import "./a.css";',
      "a.css": "a{}",
      "put.js": "module.exports = (tag) => document.head.append(tag.cloneNode());",
    };
    const config = ({ path }) => {
      const style = { loader: STYLE, options: { injectType: "linkTag", insert: path("put.js") } };
      return { module: { rules: [{ test: /\.css$/, use: [style, "@loadwright/file-loader?name=[name].[ext]"] }] } };
    };
    const { document } = await (await build({ files, config })).runInDom();
    expect(document.querySelector("link").outerHTML).toBe('<link rel="stylesheet" href="/a.css">');
  });

  it("works for a loader that wraps its pitch", async () => {
    const wrapper = `exports.pitch = function (request) { return require(${JSON.stringify(createRequire(import.meta.url).resolve(STYLE))}).pitch.call(this, request) + "window.wrapped = true;"; };`;
    const { document, window } = await inDom({ "wrap.cjs": wrapper }, {}, [], {
      rules: [{ test: /\.css$/, use: ["./wrap.cjs", CSS] }],
    });
    expect([tagsOf(document), window.wrapped]).toEqual([["a{}"], true]);
  });

  it("keeps external imports at the top of the single tag", async () => {
    const files = { "index.js": EAGER, "b.css": "@import url(//x.test/a.css);b{}" };
    expect(tagsOf((await inDom(files, { injectType: "singletonStyleTag" })).document)).toEqual([
      "@import url(//x.test/a.css);a{}b{}",
    ]);
  });

  it("keeps sheets of different bases apart", async () => {
    const entry = ["base=1", "base=1&esModule", "base=2"]
      .map((query) => `import "!!${STYLE}?${query}!${CSS}!./a.css";`)
      .join("");
    expect(tagsOf((await inDom({ "index.js": entry })).document)).toEqual(["a{}", "a{}"]);
  });

  it("appends the source map", async () => {
    const [text] = tagsOf(
      (await inDom({ "a.css": "é{}" }, {}, [{ loader: CSS, options: { sourceMap: true } }])).document,
    );
    const map = JSON.parse(Buffer.from(/base64,(.*) \*\/$/.exec(text)[1], "base64").toString());
    expect(map).toMatchObject({ sources: ["webpack://./a.css"], sourcesContent: ["é{}"] });
  });

  it("injects a sheet that is composed from and imported once, before its users, as its own chain made it", async () => {
    for (const entry of ['import "./a.css"; import "./b.css";', 'import "./b.css"; import "./a.css";']) {
      const files = {
        "index.js": entry,
        "a.css": '.a{composes:b from "./b.css"}',
        "b.css": ".b{}",
        "mark.cjs": 'module.exports = (css) => css + "/*!*/";',
      };
      const { document } = await inDom(files, {}, [
        { loader: CSS, options: { modules: { localIdentName: "[local]" } } },
        "./mark.cjs",
      ]);
      expect(tagsOf(document)).toEqual([".b{}/*!*/", ".a{}/*!*/"]);
    }
  });

  it("injects a sheet that is imported from CSS and from JavaScript once, and again under other conditions", async () => {
    const files = {
      "index.js": 'import "./a.css"; import "./c.css"; import "./b.css";',
      ...SHEETS,
      "a.css": '@import "c.css";a{}',
    };
    expect(tagsOf((await inDom(files)).document)).toEqual(["c{}", A, C, B]);
  });

  it("exports a class named __proto__ as any other", async () => {
    const files = { "index.js": 'export { default } from "./a.module.css";', "a.module.css": ".__proto__{}" };
    expect(Object.keys((await inDom(files)).exports.default)).toEqual(["__proto__"]);
  });

  it.each(["development", "production"])("exports values as text in %s", async (mode) => {
    const files = {
      "index.js": 'export { default } from "./a.module.css";',
      "a.module.css": `:export{a:"'\\41";b-c:d e}`,
    };
    const { exports } = await inDom(files, {}, [CSS], { config: { mode, optimization: { minimize: false } } });
    expect({ ...exports.default }).toEqual({ a: `"'\\41"`, "b-c": "d e" });
  });

  it("gives locals where css-loader has no named exports", async () => {
    const chain = [{ loader: CSS, options: { modules: { namedExport: false, localIdentName: "[local]" } } }];
    const files = { "index.js": 'export { default } from "./a.css";', "a.css": ".a-b{}" };
    expect({ ...(await inDom(files, {}, chain)).exports.default }).toEqual({ aB: "a-b" });
    expect({ ...(await inDom(files, { injectType: "lazyStyleTag" }, chain)).exports.default.locals }).toEqual({
      aB: "a-b",
    });
  });

  it("makes one module per stylesheet on our css-loader", async () => {
    const { result } = await inDom({});
    expect(result.modules.filter((name) => name.endsWith("a.css"))).toEqual(["./a.css"]);
  });

  it("injects text from a loader that exports a string", async () => {
    expect(tagsOf((await inDom({}, {}, [{ loader: CSS, options: { exportType: "string" } }])).document)).toEqual([
      "a{}",
    ]);
  });

  it("names a wrong option", async () => {
    await expect(inDom({}, { injectType: "lazyStyletag" })).rejects.toThrow('Did you mean "lazyStyleTag"?');
  });
});
