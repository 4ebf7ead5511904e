import { createRequire } from "node:module";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { loaderOfMajor } from "../../loader-test/test/majors.ts";
import { buildSheet, CSS, exportsOf, SVG } from "./setup.ts";

const require = createRequire(import.meta.url);
const published = (major) => require.resolve(major === 7 ? "css-loader" : `css-loader-${major}`);
const ours = (major) => loaderOfMajor("css-loader", major);

const MODULE = ".btn-primary,.a_b,#Top,:global(.outer){}@keyframes spin{}@value the-gap: 1px;";
const FILES = {
  "src/my dir/page-one.module.css": MODULE,
  "src/index.module.css": MODULE,
  "src/sizes.icss.css": ".row{}:export{row-gap:4px}",
  "src/plain.css": MODULE,
  "src/unnamed.css": MODULE,
  "shared/tag.module.css": MODULE,
};
const REQUESTS = Object.keys(FILES).map((file) =>
  file.includes("unnamed") ? `./src/named.module.css!=!./${file}` : `./${file}`,
);

const optionsSeen = (context, template, name, options) =>
  `${name}-${template}-${options.hashPrefix}-${options.context === context.rootContext}`;

const SHARED = [
  undefined,
  true,
  "global",
  { auto: true, mode: "local" },
  { namedExport: true, localIdentName: "[name]--[local]--[hash:hex:5]", auto: /one/ },
  { exportOnlyLocals: true, exportLocalsConvention: "camelCase" },
  { localIdentName: "[local]_[contenthash:base64:4]" },
  { localIdentName: "[Folder]_[ext]_[sha1:hash:base64:7]" },
  { localIdentName: "[1]-[local]", localIdentRegExp: /(\w+)\.\w+\.css/ },
  { getLocalIdent: optionsSeen },
  { mode: (file) => (file.includes("one") ? "global" : undefined) },
];
const OWN = {
  5: [{ compileType: "icss" }, { localIdentHashPrefix: "sält" }, { localIdentName: "[hash:base52:6][query]" }],
  6: [{ mode: "icss" }, { localIdentHashSalt: "sält" }, { localIdentName: "[path][file][base][chunkhash]" }],
  7: [{ localIdentName: "[path][file][base][chunkhash]" }],
};

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  it.each([5, 6, 7])("exports the names that css-loader %i does", async (major) => {
    const project = bundler.createProject(FILES);
    const outside = { localIdentName: "[path][name]__[local]", localIdentContext: project.path("src/app") };
    const cases = [...SHARED, ...OWN[major], outside];
    const namesWith = async (loader) => {
      // The names of one sheet are a rule's `locals`, its default export or its named exports.
      const sheets = (index) =>
        REQUESTS.map((request) => `require(${JSON.stringify(request.replaceAll(".css", `.css?${index}`))})`);
      project.write({ "index.js": `export default [${cases.map((_, index) => `[${sheets(index).join()}]`).join()}];` });
      const rules = cases.map((modules, index) => ({
        resourceQuery: new RegExp(`^\\?${index}$`),
        type: "javascript/auto",
        loader,
        options: { modules },
      }));
      const { default: built } = await (await bundler.build({ project, rules })).run();
      return built.map((row) =>
        row.map((sheet) => ({
          ...sheet,
          default: Array.isArray(sheet.default) ? sheet.default.locals : sheet.default,
        })),
      );
    };
    const expected = await namesWith(published(major));
    const actual = await namesWith(ours(major));
    expect(JSON.stringify(expected)).toContain("btn-primary");
    cases.forEach((modules, index) => expect(actual[index], JSON.stringify(modules)).toEqual(expected[index]));
  });

  it("takes url and import as functions in 5, and imports assets through their rule", async () => {
    const files = {
      "a.css":
        '@import "./b.css" print;@import "/site.css";a{top:url(i.svg);left:url(/served.png);right:url("data:,(")}',
      "b.css": "b{top:0}",
      "i.svg": SVG,
      "quote.cjs": "module.exports = () => 'export default \"/quoted.svg\"';",
    };
    const options = { url: (url) => !url.startsWith("/"), import: (_, media) => media === "print" };
    const rules = [{ test: /\.svg$/, loader: "./quote.cjs" }];
    const { css } = await exportsOf(await buildSheet(bundler, files, options, { loader: ours(5), rules }));
    expect(css).toBe(
      '@media print {b{top:0}}@import "/site.css";a{top:url(/quoted.svg);left:url(/served.png);right:url("data:,(")}',
    );
  });

  it("refuses the spellings of 5 in the plain package", async () => {
    const { errors } = await buildSheet(bundler, "a{}", { url: () => true }, { loader: CSS });
    expect(errors[0]).toContain('the option "url" must be boolean | object');
  });

  it.each([5, 6, 7])("lists imports as css-loader %i does", async (major) => {
    const files = {
      "a.css":
        '@import "./b.css" layer(x) print;@import "~kit/c.css";/* webpackIgnore: true */@import url(/site.css);a{top:0}',
      "kit/c.css": "near{top:0}",
      "node_modules/kit/c.css": "far{top:0}",
      "b.css": "b{top:0}",
    };
    const listWith = async (loader) => {
      const { list } = await exportsOf(await buildSheet(bundler, files, {}, { loader }));
      return Array.from(list, ([, css, media, , , layer]) => [css.replace(/\/\*.*?\*\//, ""), media || "", layer]);
    };
    expect(await listWith(ours(major))).toEqual(await listWith(published(major)));
  });
});
