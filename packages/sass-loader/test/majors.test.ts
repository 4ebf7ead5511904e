import { createRequire } from "node:module";
import path from "node:path";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { loaderOfMajor } from "../../loader-test/test/majors.ts";
import { asText, extracted, squeezed, textOf } from "./helpers.ts";

const require = createRequire(import.meta.url);
const sass = require("sass");
const rule = (name) => `.${name}{a:b}`;
const ofMajor = (major) => loaderOfMajor("sass-loader", major);
const quiet = { logger: sass.Logger.silent };

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const { build } = bundler;

  /** The CSS of our major 12, which has to be that of the published one. */
  async function asPublished(files, options, more = {}) {
    const ours = await build(asText(files, options, { ...more, loader: ofMajor(12) }));
    expect([ours.errors, ours.warnings]).toEqual([[], []]);
    const { project } = ours;
    const { config } = asText(files, options, { ...more, loader: "sass-loader-12" });
    expect(await textOf(ours)).toBe(await textOf(build({ project, config })));
    return squeezed(ours);
  }

  it.each(["sass", "sass-1.32"])("12 searches and formats as sass-loader 12 does, with %s", async (name) => {
    const fromWorkingFolder = (project) => path.relative(".", project.path("far/x")).replaceAll(path.sep, "/");
    const files = {
      "app/a.scss": '@use "both"; @use "kit"; @use "~kit/plain"; .c{top:(6px/2)}',
      "include/_both.scss": rule("included"),
      "node_modules/both/_index.scss": rule("no"),
      "node_modules/kit/_index.scss": '@use "inner"; @use "~dep" as d;',
      "node_modules/kit/_inner.scss": rule("inner"),
      "node_modules/kit/plain.css": rule("plain"),
      "node_modules/kit/node_modules/dep/_index.scss": rule("dep"),
      "far/_x.scss": rule("far"),
    };
    const options = (project) => ({
      implementation: require(name),
      additionalData: `@use "${fromWorkingFolder(project)}";`,
      sassOptions: { includePaths: [project.path("include")], outputStyle: "compressed", precision: 8, ...quiet },
    });
    const names = ["far", "included", "inner", "dep", "plain"];
    expect(await asPublished(files, options)).toBe(`${names.map(rule).join("")}.c{top:3px}`);
  });

  it("12 runs a legacy importer and functions, and indents as asked", async () => {
    const files = {
      "a.scss": '@use "made"\n@use "~kit" as k\n.a\n  b: twice(2)\n  c: later()',
      "node_modules/kit/_index.scss": rule("kit"),
    };
    const sassOptions = {
      importer(url) {
        return url === "made"
          ? { contents: rule(path.parse(this.webpackLoaderContext.resourcePath).ext.slice(1)) }
          : null;
      },
      functions: {
        "twice($n)": (number) => new sass.types.Number(number.getValue() * 2),
        "later()": (done) => void setImmediate(() => done(new sass.types.String("x"))),
      },
      indentedSyntax: true,
      indentType: "tab",
      ...quiet,
    };
    expect(await asPublished(files, { implementation: sass, sassOptions })).toBe(
      `${rule("scss")}${rule("kit")}.a{b:4;c:x}`,
    );
  });

  it.each([
    ["sass", {}],
    ["sass", { importer: () => null }],
    ["sass-1.32", {}],
  ])(
    "12 gives resolve-url-loader a map, and our css-loader a URL's origin, with %s and %o",
    async (name, sassOptions) => {
      const files = {
        "index.js": 'import "./app/a.scss";',
        "app/a.scss": '@use "../é parts/p";',
        "é parts/_p.scss": "\n.p{a:url(./dot.svg)}",
        "é parts/dot.svg": "<svg/>",
      };
      for (const sourceMap of [true, false]) {
        const options = { implementation: require(name), sourceMap, sassOptions };
        const loaders = [
          "@loadwright/css-loader",
          ...(sourceMap ? ["resolve-url-loader"] : []),
          { loader: ofMajor(12), options },
        ];
        const result = await build({ files, config: extracted(bundler, loaders) });
        expect([result.errors, result.warnings]).toEqual([[], []]);
        expect(result.text(/url\("?\/(.*?)"?\)/.exec(result.text("main.css"))![1])).toBe("<svg/>");
      }
    },
  );

  it("places an error of the legacy API, and keeps the frames of a crash", async () => {
    const files = {
      "index.js": 'import "./a.scss"; import "./b.scss";',
      "a.scss": '\n@use "p";',
      "_p.scss": ".a { b: $nope }",
      "b.scss": ".b { c: f() }",
    };
    const readsNothing = (value) => value.no.such;
    const options = { implementation: "sass", sassOptions: { functions: { "f()": readsNothing } } };
    const { errors } = await build(asText(files, options, { loader: ofMajor(12) }));
    expect(errors).toHaveLength(2);
    expect(errors.join()).toMatch(/_p\.scss:1:9: Undefined variable\.\n\n> 1[^]*from a\.scss:2:1/);
    expect(errors.join()).toMatch(
      /b\.scss: the Sass function "f\(\)" failed: TypeError[^]*at .*readsNothing[^]*b\.scss:1:9/,
    );
  });

  it.each([
    [10, 0, "sass"],
    [12, 0, "sass"],
    [13, 1, "sass"],
    [14, 1, "sass"],
    [15, 1, "sass-embedded"],
    [17, 1, "sass-embedded"],
  ])("%i gives %i warnings for a @warn, and prefers %s", async (major, count, preferred) => {
    const standIn = (name) =>
      `module.exports = { info: "x", compileStringAsync: (text, options) =>
        require(${JSON.stringify(require.resolve("sass"))}).compileStringAsync(text + ${JSON.stringify(rule(name))}, options) };`;
    const files = {
      "a.scss": '@warn "w";',
      "node_modules/sass/index.js": standIn("sass"),
      "node_modules/sass-embedded/index.js": standIn("sass-embedded"),
    };
    const result = await build(asText(files, {}, { loader: ofMajor(major) }));
    expect([await squeezed(result), result.warnings.length]).toEqual([rule(preferred), count]);
  });

  it("honours legacy options in a newer major, where that changes no working import", async () => {
    const files = {
      "a.scss": '@use "both"; @use "only";',
      "include/_both.scss": rule("no"),
      "include/_only.scss": rule("only"),
      "node_modules/both/_index.scss": rule("package"),
    };
    const options = (project) => ({
      sassOptions: { includePaths: [project.path("include")], outputStyle: "compressed" },
    });
    expect(await textOf(build(asText(files, options)))).toBe(rule("package") + rule("only"));
    const importer = () => ({ contents: rule("made") });
    const legacy = { implementation: "sass", sassOptions: { importer, ...quiet } };
    expect(await squeezed(build(asText({ "a.scss": '@use "x";' }, legacy)))).toBe(rule("made"));
  });

  it("names a legacy option that it does not use, without a warning of the build", async () => {
    const options = { sassOptions: { indentedSyntax: true, linefeed: "crlf" } };
    let log;
    const readLog = ({ hooks }) =>
      hooks.done.tap("test", (stats) => (log = stats.toString({ all: false, logging: "warn" })));
    const result = await build(asText({ "a.scss": rule("a") }, options, { config: { plugins: [readLog] } }));
    expect([await squeezed(result), result.warnings]).toEqual([rule("a"), []]);
    expect(log).toContain('"sassOptions.linefeed"');
    const { errors } = await build(asText({ "a.scss": ".a\n  b: c" }, options));
    expect(errors[0]).toContain('"sassOptions.indentedSyntax"');
  });
});
