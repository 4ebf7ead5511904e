import { bundlers } from "@loadwright/loader-test";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { helper, LOADER, renderEach } from "./fixture.ts";

const files = {
  ...Object.fromEntries(
    ["src/near", "src/sub/deep", "helpers/near", "helpers/far", "root/rooted", "src/node_modules/kit/index"].map(
      (name) => [`${name}.js`, helper(name)],
    ),
  ),
  "src/modern.js": 'export default () => "modern";',
  "src/part.hbs": "hbs:{{name}}\n.\n",
  "src/both.hbs": "src",
  "src/own.tpl": "tpl",
  "src/layout.hbs": "[{{> @partial-block}}]",
  "src/image.hbs": "{{url}}",
  "partials/both.handlebars": "partials",
  "src/node_modules/kit/card.hbs": "card",
  "src/images/a.png": "a",
};
const setUp = `const runtime = require("handlebars/runtime");
runtime.registerHelper("late", () => "late");
runtime.registerPartial("part", () => "registered");`;
const rules = [{ test: /\.png$/, loader: "file-loader", options: { name: "[name].[ext]", esModule: false } }];
const context = { name: "<b>", list: [{}], which: "part" };

const cases = [
  ["{{name}} {{{name}}} {{late}} {{late 1}}", {}, "&lt;b&gt; <b> late late"],
  ["", {}, ""],
  [
    "{{near}} {{[sub/deep] 1 (modern)}} {{$kit}} {{./near}}",
    {},
    "src/near() src/sub/deep(1,modern) src/node_modules/kit/index() ",
  ],
  ["{{near}} {{far}}", ({ path: at }) => ({ helperDirs: [at("helpers")] }), "src/near() helpers/far()"],
  ["{{near}}", ({ path: at }) => ({ helperDirs: at("helpers"), exclude: "src.near" }), "helpers/near()"],
  [
    "{{far}} {{rooted}}",
    ({ path: at }) => ({ helperDirs: [at("helpers")], rootRelative: "../root/" }),
    "helpers/far() root/rooted()",
  ],
  ["{{near}}|{{kit}}", { rootRelative: "" }, "|src/node_modules/kit/index()"],
  ["{{near}} {{late}}", {}, "src/near() "],
  ["{{near}} {{late 1}}", { knownHelpers: ["late"] }, "src/near() late"],
  ["{{near}} {{late 1}}", { precompileOptions: { knownHelpersOnly: false } }, "src/near() late"],
  ["{{near}}{{> part}}", { ignoreHelpers: "yes", ignorePartials: true, leftover: 1, helperDirs: null }, "registered"],
  ["  {{> part}}\n", {}, "  hbs:&lt;b&gt;\n  .\n"],
  ["  {{> part}}\n", { preventIndent: true }, "  hbs:&lt;b&gt;\n.\n"],
  ["{{#each list}}{{name}}{{/each}}", { compat: true, precompileOptions: { noEscape: true } }, "<b>"],
  ["{{> both}} {{> $kit/card}}", ({ path: at }) => ({ partialDirs: [at("partials")] }), "partials card"],
  ["{{> own}}", { extensions: ".x .tpl" }, "tpl"],
  [
    '{{#> layout}}a{{/layout}}{{#> no}}b{{/no}}{{#*inline "c"}}c{{/inline}}{{> c}}{{> (lookup . "which")}}',
    {},
    "[a]bcregistered",
  ],
  [
    "{{asked 1}} {{> asked}}",
    ({ path: at }) => ({
      helperResolver: (request, done) => done(null, request === "./asked" && at("helpers/far.js")),
      partialResolver: (name, done) => setTimeout(() => done(null, name === "asked" && at("src/both.hbs"))),
    }),
    "helpers/far(1) src",
  ],
  [
    '{{#if name}}\n  <img src="./images/a.png" alt="{{name}}"> ./images/b.png\n{{/if}}\n{{> image url="./images/a.png"}}<script><a href=./images/a.png></script>',
    { inlineRequires: "/images/" },
    '  <img src="/a.png" alt="&lt;b&gt;"> ./images/b.png\n/a.png<script><a href=/a.png></script>',
  ],
  ["{{late}}", { runtime: "handlebars/runtime", config: "other" }, "late"],
];

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it.each([LOADER, "handlebars-loader"])("renders the same pages with %s", async (loader) => {
    const { pages, warnings, modules } = await renderEach(build, cases, context, { files, rules, setUp, loader });
    expect(pages).toEqual(cases.map(([, , page]) => page));
    expect(warnings).toEqual([]);
    expect(modules.filter((name) => name.includes("/compiler/"))).toEqual([]);
  });

  it("reads options from a query", async () => {
    const result = await build({
      files: {
        ...files,
        "index.js": `export default require("${LOADER}?helperDirs[]=helpers&extensions=.tpl&ignoreHelpers=false!./src/a.hbs")();`,
        "src/a.hbs": "{{far}} {{> own}}",
      },
      rules: [{ test: /\.tpl$/, loader: LOADER }],
      config: { resolveLoader: { alias: { [LOADER]: path.join(import.meta.dirname, "../dist/cjs.js") } } },
    });
    expect((await result.run()).default).toBe("helpers/far() tpl");
  });

  it("compiles TypeDoc's theme to the very same functions", async () => {
    const theme = path.join(import.meta.dirname, "../node_modules/typedoc-default-themes/bin/default");
    const names = fs.readdirSync(theme, { recursive: true }).filter((name) => name.endsWith(".hbs"));
    const compile = async (loader) => {
      const options = {
        knownHelpers: ["compact", "markdown", "relativeURL", "wbr", "ifCond", "ifSignature", "stringify"],
      };
      const result = await build({
        files: {
          ...Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(theme, name))])),
          "index.js": `export default [${names.map((name) => `require(${JSON.stringify(`./${name}`)})`).join()}];`,
        },
        config: (project) => ({
          module: {
            rules: [
              {
                test: /\.hbs$/,
                type: "asset/source",
                loader,
                options: { ...options, partialDirs: project.path("partials") },
              },
            ],
          },
        }),
      });
      return (await result.run()).default.map((code) => code.slice(code.indexOf("module.exports")));
    };
    expect(names.length).toBeGreaterThan(20);
    expect(await compile(LOADER)).toEqual(await compile("handlebars-loader"));
  });
});
