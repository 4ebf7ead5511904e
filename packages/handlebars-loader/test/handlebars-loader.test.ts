import { bundlers } from "@loadwright/loader-test";
import HtmlWebpackPlugin from "html-webpack-plugin";
import { describe, expect, it } from "vitest";
import { buildEach, helper, LOADER, renderEach } from "./fixture.ts";

const images = { "src/a.png": "a", "src/b.png": "b" };
const asAssets = { test: /\.png$/, type: "asset/resource", generator: { filename: "img/[name][ext]" } };

describe.each(bundlers(import.meta.url))("$name", ({ build, watch }) => {
  it("builds what handlebars-loader gets wrong", async () => {
    const cases = [
      ["{{title}}", {}, "value"],
      ["{{far}}", { helperDirs: ["helpers"] }, "far()"],
      ["{{near}}{{late 1}}", { precompileOptions: { knownHelpers: { late: true } } }, "near()late"],
      ["{{near 1}}", { precompileOptions: { knownHelpersOnly: true, srcName: "a.hbs" } }, "near(1)"],
      [Buffer.from("\ufeffcafé {{title}}", "utf16le"), {}, "café value"],
    ];
    const files = { "src/title.json": "{}", "src/near.js": helper("near"), "helpers/far.js": helper("far") };
    const setUp = 'require("handlebars/runtime").registerHelper("late", () => "late");';
    const { pages } = await renderEach(build, cases, { title: "value" }, { files, setUp });
    expect(pages).toEqual(cases.map(([, , page]) => page));
  });

  it("bundles the files in attributes wherever they stand, and only files", async () => {
    const cases = [
      ['<img class="{{x}}" src="./a.png">', '<img class="x" src="/img/a.png">'],
      [
        "<img src='./a.png'><!--[if mso]><img src='./b.png'><![endif]-->",
        "<img src='/img/a.png'><!--[if mso]><img src='/img/b.png'><![endif]-->",
      ],
      ['<img srcset="./a.png 1x, ./b.png 2x">', '<img srcset="/img/a.png 1x, /img/b.png 2x">'],
      ['<img src="./c.gif"> @file0@0;', '<img src="/c.gif"> @file0@0;'],
      [
        '<img src="./{{x}}.png"><img {{x}} src="./no.png"><a href=\'./1.hbs\'>',
        '<img src="./x.png"><img x src="./no.png"><a href=\'./1.hbs\'>',
      ],
    ];
    const rules = [asAssets, { test: /\.gif$/, loader: "file-loader", options: { name: "[name].[ext]" } }];
    const withOptions = cases.map(([text]) => [text, { inlineRequires: /^\.\//g }]);
    const { pages } = await renderEach(
      build,
      withOptions,
      { x: "x" },
      { files: { ...images, "src/c.gif": "c" }, rules },
    );
    expect(pages).toEqual(cases.map(([, page]) => page));
  });

  it("reports bad input at its line and column, and a crash with its frames", async () => {
    const cases = [
      ["a\r\n  {{#if a}}\r\n{{#each b}}{{/each}}", {}, "2:3: This block is never closed"],
      ["a\n {{a (b) ", {}, "2:2: This tag is never closed"],
      ["a\n{{a b=}}", {}, "2:7: Parse error: Expecting"],
      ["a\n {{!-- a", {}, "2:2: Handlebars cannot parse the template past"],
      ["a\n{{#if a}}{{/each}}", {}, "2:4: if doesn't match each."],
      ["a\n {{> no}}", {}, '2:2: The partial "no" was not found. Tried ./no.handlebars, ./no.hbs, ./no in src.'],
      ["{{near}}\n {{nera 1}}", {}, '2:2: The helper "nera" was not found'],
      ['a\n<img src="./no.png">', { inlineRequires: "png" }, '2:11: "./no.png" matches "inlineRequires"'],
      [
        "{{> a}}",
        { partialResolver: (_, done) => done(new Error("gone")) },
        '1:1: The partial "a" was not found. "partialResolver" answered: gone.',
      ],
      [`{{a ${"(a ".repeat(5000)}${")".repeat(5000)}}}`, {}, "1:3005: This is nested more than 1000 levels"],
      ["{{a}}".repeat(40_000), {}, "passes the limit of 100000 tokens"],
      [" ".repeat(2 ** 23 + 1), {}, " is larger than 8 MB"],
      [
        "{{a}}",
        {
          helperResolver: async function explode(name) {
            return name.missing.length;
          },
        },
        ' the "helperResolver" function failed',
      ],
    ];
    const { errors } = await buildEach(build, cases, { files: { "src/near.js": helper("near") } });
    cases.forEach(([, , message], index) => {
      expect(errors.find((error) => new RegExp(`^src/${index}\\.hbs`, "m").test(error))).toContain(message);
    });
    expect(errors.filter((error) => /^\s*at /m.test(error))).toEqual([expect.stringContaining("explode")]);
  });

  it("rebuilds when a helper or a partial appears", async () => {
    const watcher = await watch({
      files: {
        "index.js": 'export default require("./a.hbs")({ name: "value" });',
        "a.hbs": "{{name}}{{#> part}}{{/part}}",
      },
      rules: [{ test: /\.hbs$/, loader: LOADER }],
    });
    expect((await watcher.result.run()).default).toBe("value");
    expect((await (await watcher.edit({ "name.js": helper("name") })).run()).default).toBe("name()");
    expect((await (await watcher.edit({ "part.hbs": "!" })).run()).default).toBe("name()!");
  });

  it("is html-webpack-plugin's template loader, by a rule and by an inline request", async () => {
    const result = await build({
      files: {
        ...images,
        "index.js": "",
        "src/page.hbs": '<html><head>{{> head}}</head><body><img src="./a.png">{{shout name}}</body></html>',
        "src/head.hbs": "<title>{{htmlWebpackPlugin.options.title}}</title>",
        "helpers/shout.js": "export default (text) => text.toUpperCase();",
      },
      rules: [asAssets, { test: /\.hbs$/, loader: LOADER, options: { helperDirs: "helpers", inlineRequires: /png$/ } }],
      config: (project) => ({
        plugins: [
          new HtmlWebpackPlugin({ template: "src/page.hbs", title: "A & B", templateParameters: { name: "tea" } }),
          new HtmlWebpackPlugin({
            template: `!!${LOADER}!${project.path("src/head.hbs")}`,
            title: "C",
            filename: "c.html",
            inject: false,
          }),
        ],
      }),
    });
    expect([...result.errors, ...result.warnings]).toEqual([]);
    expect(result.text("index.html")).toMatch(/<title>A &amp; B<\/title><script .*<img src="\/img\/a\.png">TEA/);
    expect(result.text("img/a.png")).toBe("a");
    expect(result.text("c.html")).toBe("<title>C</title>");
  });
});
