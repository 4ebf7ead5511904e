import fs from "node:fs";
import { createRequire } from "node:module";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { likelyImports } from "../src/imports/likely-imports.ts";
import { asText, OURS, squeezed, TEXT_LOADER, textOf } from "./helpers.ts";

const require = createRequire(import.meta.url);
const rule = (name) => `.${name}{a:b}`;
const joined = (...names) =>
  `${names.map((name, index) => `import s${index} from "./${name}";`).join("")} export default ${names.map((_, index) => `s${index}`).join("+")};`;

/** The `sass` package, which tells how each compilation was made. */
function watchedSass() {
  const { info, compileString, compileStringAsync } = require("sass");
  const ways: string[] = [];
  const implementation = {
    info,
    compileString: (...all) => (ways.push("sync"), compileString(...all)),
    compileStringAsync: (...all) => (ways.push("async"), compileStringAsync(...all)),
  };
  return { ways, implementation };
}

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const { build } = bundler;

  it.each(["sass-embedded", "sass"])(
    "loads the very file that the bundler resolves, with %s",
    async (implementation) => {
      const files = {
        "a.scss": '@use "ui/all"; @use "kit"; @use "grid"; @use "~reset" as r; @use "../up/~reset/more";',
        "lib/all.scss": '@use "tabs";',
        "lib/_tabs.scss": rule("tabs"),
        "lib/tabs.scss": rule("no"),
        "ours.scss": rule("ours"),
        "node_modules/kit/_index.scss": '@use "tokens";',
        "node_modules/kit/_tokens.scss": rule("no"),
        "node_modules/grid/package.json": '{"sass":"grid.scss"}',
        "node_modules/grid/grid.scss": rule("grid"),
        "node_modules/grid/_grid.scss": rule("no"),
        "node_modules/reset/_index.scss": rule("reset"),
        "node_modules/reset/_more.scss": rule("more"),
        "node_modules/reset.css": rule("no"),
      };
      const config = ({ path }) => ({
        resolve: { alias: { ui: path("lib"), [path("node_modules/kit/_tokens.scss")]: path("ours.scss") } },
      });
      const expected = ["tabs", "ours", "grid", "reset", "more"].map(rule).join("");
      for (const loader of [OURS, "sass-loader"])
        expect(await squeezed(build(asText(files, { implementation }, { config, loader })))).toBe(expected);
    },
  );

  it("finds a ~package from the file that asks, or else from the entry", async () => {
    const files = {
      "app/a.scss": '@use "shared/x"; @use "kit";',
      "shared/_x.scss": '@use "~dep" as d;',
      "app/node_modules/dep/_index.scss": rule("top"),
      "app/node_modules/kit/_index.scss": '@use "~dep" as d;',
      "app/node_modules/kit/node_modules/dep/_index.scss": rule("nested"),
    };
    const config = ({ path }) => ({ resolve: { alias: { shared: path("shared") } } });
    expect(await squeezed(build(asText(files, {}, { config })))).toBe(rule("top") + rule("nested"));
  });

  it("compiles each sheet once and without waiting, and has each watch what the others looked for", async () => {
    const { ways, implementation } = watchedSass();
    const files = {
      "a.scss": '@use "kit"; .a{b:kit.$c}',
      "b.scss": '@use "./parts/p"; .b{b:p.$c} // @use "unused";',
      "c.scss": '@use "kit"; .c{b:kit.$c}',
      "parts/_p.scss": '@forward "~kit";',
      "libs/kit/_index.scss": '@forward "./deep/colors"; @warn "once";',
      "libs/kit/deep/colors.scss": "$c: 1;",
      "libs/unused/_index.scss": "",
      "index.js": joined("a.scss", "b.scss", "c.scss"),
    };
    // The bundlers take what is in node_modules to change only with its version.
    const config = ({ path }) => ({ resolve: { modules: [path("libs"), "node_modules"] } });
    const setUp = asText(files, { implementation }, { config });
    // A watcher may build again of its own accord.
    await build(setUp);
    expect(ways).toEqual(["sync", "sync", "sync"]);
    const watcher = await bundler.watch(setUp);
    expect(await squeezed(watcher.result)).toBe(".a{b:1}.b{b:1}.c{b:1}");
    expect(watcher.result.warnings).toEqual([expect.stringContaining("once")]);
    expect(watcher.result.dependencies.files.filter((file) => file.includes("unused"))).toEqual([]);
    expect(await squeezed(watcher.edit({ "libs/kit/deep/_colors.scss": "$c: 2;" }))).toBe(".a{b:2}.b{b:2}.c{b:2}");
  });

  it("waits for an import that it did not foresee, and still warns once", async () => {
    const { ways, implementation } = watchedSass();
    const files = {
      "a.scss": '@use "sass:meta"; @debug "d"; $name: "kit"; @include meta.load-css($name);',
      "node_modules/kit/_index.scss": rule("kit"),
    };
    const heard: string[] = [];
    const sassOptions = { logger: { debug: (message) => heard.push(message) } };
    expect(await squeezed(build(asText(files, { implementation, sassOptions })))).toBe(rule("kit"));
    expect([ways, heard]).toEqual([["sync", "async"], ["d"]]);
  });

  it("takes one importer for a list, false for none, and a file URL for Sass", async () => {
    const importers = { canonicalize: (url) => new URL(url), load: () => ({ contents: rule("made"), syntax: "scss" }) };
    const options = {
      implementation: new URL(`file://${require.resolve("sass")}`).href,
      sassOptions: { importers, loadPaths: false, functions: false, logger: false },
    };
    expect(await squeezed(build(asText({ "a.scss": '@use "made:up" as up;' }, options)))).toBe(rule("made"));
  });

  it("reads a data URI by its type, with imports from the project's folder", async () => {
    const uri = `data:text/x-sass;base64,${Buffer.from('@use "p"\n.d\n  a: b\n').toString("base64")}`;
    const use = ["./text.cjs", OURS];
    const files = { "index.js": `export { default } from "${uri}";`, "_p.scss": rule("p"), "text.cjs": TEXT_LOADER };
    const rules = [{ mimetype: "text/x-sass", type: "javascript/auto", use }];
    expect(await squeezed(build({ files, rules }))).toBe(rule("p") + rule("d"));
  });

  it("lends its importers to other loaders through dist/utils", async () => {
    const own = `const utils = require(${JSON.stringify(require.resolve(`${OURS}/dist/utils`))});
      module.exports = async function (data) {
        const sass = utils.getSassImplementation(this, "sass");
        const modern = await sass.compileStringAsync(data, { importers: [utils.getModernWebpackImporter(this)], style: "compressed" });
        const options = { data, importer: utils.getWebpackImporter(this, sass, []), outputStyle: "compressed", logger: sass.Logger.silent };
        const legacy = await require("node:util").promisify(sass.render)(options);
        const file = await utils.getWebpackResolver(this.getResolve, sass)(this.resourcePath, "~kit");
        return "export default " + JSON.stringify([modern.css, String(legacy.css), file]);
      };`;
    const files = {
      "index.js": 'export { default } from "!!./own.cjs!./a.txt";',
      "own.cjs": own,
      "a.txt": '@use "~kit" as k;',
      "node_modules/kit/_index.scss": rule("kit"),
    };
    const [modern, legacy, file] = await textOf(build({ files }));
    expect([modern, legacy, fs.readFileSync(file, "utf8")]).toEqual([rule("kit"), rule("kit"), rule("kit")]);
  });
});

it("keeps apart the imports of rules with their own resolve options, on webpack, whose loaders heed those", async () => {
  const { build } = bundlers(import.meta.url).find(({ name }) => name === "webpack")!;
  const files = {
    "index.js": joined("a.scss", "b.scss"),
    "a.scss": '@use "theme";',
    "b.scss": '@use "theme";',
    "_day.scss": rule("day"),
    "_night.scss": rule("night"),
  };
  const config = (project) => {
    const themed = (test, file) => ({ test, resolve: { alias: { theme: project.path(file) } } });
    const { rules } = asText(files).config(project).module;
    return { module: { rules: [...rules, themed(/a\.scss$/, "_day.scss"), themed(/b\.scss$/, "_night.scss")] } };
  };
  expect(await squeezed(build({ files, config }))).toBe(rule("day") + rule("night"));
});

it("guesses the imports of both syntaxes", () => {
  const text = `@use "sass:map"; @use './a' as a; @import "b",\n  'c', "d.css", url(e); @forward "f" show g;\n@import h/i\n@include meta.load-css("j");`;
  expect(likelyImports(text).map(({ url, fromImport }) => url + (fromImport ? "!" : ""))).toEqual([
    "a",
    "b!",
    "c!",
    "f",
    "h/i!",
    "j",
  ]);
});
