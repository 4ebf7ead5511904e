import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { CSS, STYLE, tagsOf } from "./setup.ts";

const TOOLS = {
  "theme.cjs": 'module.exports = function (css) { return css.replaceAll("THEME", this.query.slice(1)); };',
  "same.cjs": "module.exports = (code) => code;",
};

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  describe.each([
    ["handed over", [STYLE]],
    ["behind another loader", [STYLE, "./same.cjs"]],
  ])("%s", (_, front) => {
    const tags = async (files, options = {}, rules = []) => {
      const use = [...front, { loader: CSS, options }];
      const result = await build({ files: { ...TOOLS, ...files }, rules: [{ test: /\.css$/, use }, ...rules] });
      return tagsOf((await result.runInDom()).document);
    };

    it("injects an external @import and a layer order once, before the rules that override them", async () => {
      const files = {
        "index.js": 'import "./base.css"; import "./card.css";',
        "base.css": "@layer a;@import url(//x.test/a.css);b{}",
        "card.css": '@import "./base.css";c{}',
      };
      expect(await tags(files)).toEqual(["@layer a;", "@import url(//x.test/a.css);", "@layer a;b{}", "c{}"]);
    });

    it.each(["t.css", "via.css"])("injects each build of one module, reached from %s", async (file) => {
      const themed = (theme) => ({
        test: /\.css$/,
        issuer: new RegExp(`${theme}\\.js$`),
        use: `./theme.cjs?${theme}`,
      });
      const files = {
        "index.js": 'import "./plain.js"; import "./red.js"; import "./blue.js";',
        "plain.js": 'import "./t.css";',
        "red.js": `import "./${file}";`,
        "blue.js": `import "./${file}";`,
        "t.css": ".THEME{}",
        "via.css": '@import "./t.css";',
      };
      const injected = await tags(files, { modules: "icss", importLoaders: 1 }, [themed("red"), themed("blue")]);
      expect(injected.filter(Boolean)).toEqual([".THEME{}", ".red{}", ".blue{}"]);
    });

    it("injects a cycle of imports once", async () => {
      const files = { "index.js": 'import "./a.css";', "a.css": '@import "b.css";a{}', "b.css": '@import "a.css";b{}' };
      expect(await tags(files)).toEqual(["b{}", "a{}"]);
    });
  });

  it.each([
    [STYLE, 1],
    ["style-loader", 0],
  ])("in a package without side effects, %s gives a module whose names are used %i tags", async (style, count) => {
    const result = await build({
      files: {
        "package.json": '{"sideEffects":false}',
        "index.js": 'import { a } from "./a.module.css"; window.a = a;',
        "a.module.css": ".a{}",
      },
      rules: [{ test: /\.css$/, use: [style, CSS] }],
      config: { optimization: { sideEffects: true, providedExports: true } },
    });
    const { document, window } = await result.runInDom();
    expect(tagsOf(document)).toEqual(Array(count).fill(`.${window.a}{}`));
  });

  const lazy = async (options = {}, files = {}) => {
    const result = await build({
      files: { "index.js": 'export { default } from "./a.css";', "a.css": "a{}", ...files },
      config: ({ path }) => {
        const style = {
          injectType: "lazyStyleTag",
          ...options,
          ...(options.insert && { insert: path(options.insert) }),
        };
        return { module: { rules: [{ test: /\.css$/, use: [{ loader: STYLE, options: style }, CSS] }] } };
      },
    });
    const { exports, document } = await result.runInDom({ html: "<i></i><b></b>" });
    return { sheet: exports.default, document };
  };

  it("takes use and unuse as event listeners, and a target from use alone", async () => {
    const { sheet, document } = await lazy();
    const [on, off] = document.body.children;
    on.addEventListener("click", sheet.use);
    off.addEventListener("click", sheet.unuse);
    on.click();
    expect(tagsOf(document.head)).toEqual(["a{}"]);
    off.click();
    expect(tagsOf(document)).toEqual([]);

    sheet.use({ target: on }).use({ target: off }).unuse();
    expect([tagsOf(on), tagsOf(off)]).toEqual([["a{}"], []]);
    sheet.unuse();
    expect(tagsOf(document)).toEqual([]);
  });

  it("leaves a target that is no node to a custom insert", async () => {
    const put = "module.exports = (tag, options) => document.querySelector(options.target).append(tag);";
    const { sheet, document } = await lazy({ insert: "put.js" }, { "put.js": put });
    sheet.use({ target: "b" });
    expect(tagsOf(document.querySelector("b"))).toEqual(["a{}"]);
    sheet.unuse();
    expect(tagsOf(document)).toEqual([]);
  });
});
