import { createRequire } from "node:module";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { buildSheet, CSS, exportsOf, loadSheet, STYLE, SVG } from "./setup.ts";

const require = createRequire(import.meta.url);
const IMAGES = [{ test: /\.svg$/, type: "asset/resource", generator: { filename: "[path][name][ext]" } }];

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  it("awaits filters", async () => {
    const files = { "a.css": '@import "/site.css";@import "./b.css";a{top:url(/served.png)}', "b.css": "b{}" };
    const filter = async (url) => !url.startsWith("/");
    const { css } = await loadSheet(bundler, files, { url: { filter }, import: { filter } });
    expect(css).toBe('b{}@import "/site.css";a{top:url(/served.png)}');
  });

  it("leaves what is aliased to false as written", async () => {
    const source = '@import "/theme.css";a{top:url(/hero.jpg)}';
    const config = { resolve: { alias: { "/theme.css": false, "/hero.jpg": false } } };
    expect((await loadSheet(bundler, source, { esModule: false }, { config })).css).toBe(source);
  });

  it("reads a file under the name before !=!", async () => {
    const files = {
      "a.css": '@import "./one.module.css!=!./one.txt";.a{composes:two from "./two.module.css!=!./two.txt"}',
      "one.txt": ".one{}",
      "two.txt": ".two{}",
    };
    const modules = { auto: /a\.css|module/, localIdentName: "L_[local]" };
    expect(await loadSheet(bundler, files, { modules })).toMatchObject({
      css: ".L_one{}.L_two{}.L_a{}",
      names: { a: "L_a L_two" },
    });
  });

  it.each([true, false])(
    "leaves a file to its own rule with importLoaders: false, namedExport: %s",
    async (namedExport) => {
      const rule = (name) => ({
        test: new RegExp(`${name}\\.css$`),
        loader: CSS,
        options: { importLoaders: false, modules: { namedExport, localIdentName: `${name}-[local]` } },
      });
      const files = {
        "index.js": 'import * as sheet from "./app.css"; export { sheet };',
        "app.css": '.go{composes:btn from "./kit.css"}',
        "kit.css": ".btn{}",
      };
      const result = await bundler.build({ files, rules: [rule("app"), rule("kit")] });
      expect(await exportsOf(result)).toMatchObject({ css: ".kit-btn{}.app-go{}", names: { go: "app-go kit-btn" } });
    },
  );

  it("reads ~ as the published loader does, beside a folder with the package's name", async () => {
    const files = {
      "a.css": '@import "./~kit/b.css";a{top:url(~kit/i.svg);left:url(kit/i.svg)}',
      "kit/i.svg": SVG,
      "node_modules/kit/i.svg": SVG,
      "node_modules/kit/b.css": "b{}",
    };
    const { css } = await loadSheet(bundler, files, { esModule: false }, { rules: IMAGES });
    expect(css).toBe("b{}a{top:url(/node_modules/kit/i.svg);left:url(/kit/i.svg)}");
  });

  it("says when a package's exports hide a file, and how to reach it", async () => {
    const { errors } = await buildSheet(
      bundler,
      {
        "a.css": '@import "kit/b.css";.a{top:url(kit/i.svg);composes:b from "kit/b.css"}',
        "node_modules/kit/package.json": '{"name":"kit","exports":{".":"./main.js","./b.css":{"import":"./b.css"}}}',
        "node_modules/kit/b.css": ".b{}",
        "node_modules/kit/i.svg": SVG,
      },
      { modules: true },
    );
    const hidden = expect.stringMatching(/a\.css:1:\d+: Cannot find.*"exports".*Write "\.\/node_modules\/kit\//);
    expect(errors).toEqual([hidden, hidden, hidden]);
  });

  it("names the option whose function crashed", async () => {
    const crash = () => undefined.length;
    const options = {
      "url.filter": { url: { filter: async () => crash() } },
      "import.filter": { import: { filter: crash } },
      ...Object.fromEntries(
        ["auto", "mode", "getLocalIdent", "exportLocalsConvention", "getJSON"].map((name) => [
          `modules.${name}`,
          { modules: { [name]: crash } },
        ]),
      ),
    };
    const names = Object.keys(options);
    const { errors } = await bundler.build({
      files: {
        "index.js": names.map((name) => `import "./a.css?${name}";`).join(""),
        "a.css": '@import "//x.test/a.css";.a{top:url(i.svg)}',
        "i.svg": SVG,
      },
      rules: names.map((name) => ({
        resourceQuery: `?${name}`,
        use: [STYLE, { loader: CSS, options: options[name] }],
      })),
    });
    for (const name of names)
      expect(errors.join()).toMatch(new RegExp(`the "${name}" function failed.*\\n.*at .*crash`));
  });

  it.each(["", "/dist/utils"])("has a defaultGetLocalIdent at css-loader%s like the published one", async (subpath) => {
    const project = bundler.createProject({ "index.js": 'export * from "./nav.css";', "nav.css": ".item{}" });
    const namesWith = async (loader) => {
      const { defaultGetLocalIdent } = require(loader + subpath);
      const getLocalIdent = (context, _, name, options) =>
        defaultGetLocalIdent(context, "[name]_[local]_[hash:6]", name, options).replace("[local]", name.toUpperCase());
      const rules = [{ test: /\.css$/, loader, options: { modules: { getLocalIdent } } }];
      return (await (await bundler.build({ project, rules })).run()).item;
    };
    const expected = await namesWith("css-loader");
    expect([expected.slice(0, 9), await namesWith(CSS)]).toEqual(["nav_ITEM_", expected]);
  });
});

it("has the helpers that dependants take from dist/utils", () => {
  const { camelCase, stringifyRequest } = require(`${CSS}/dist/utils.js`);
  const context = { context: import.meta.dirname, rootContext: import.meta.dirname };
  expect([camelCase("a-b_c"), stringifyRequest(context, `!!${import.meta.filename}`)]).toEqual([
    "aBC",
    '"!!./resolving.test.ts"',
  ]);
});
