// What other tools ask of a loader. checks/frameworks tries the same with Turbopack, Yarn and resolve-url-loader.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { publishedPackages } from "../../scripts/workspace.mjs";
import { CSS, cssOf, expectClean, ours, require, served, STYLE, svg, urlsIn } from "./setup.ts";

it("no stand-in needs require() of an ES module that has imports, which Plug'n'Play cannot do", () => {
  const needs = publishedPackages().flatMap(({ dir, manifest: { loadwright, dependencies = {} } }) =>
    loadwright ? Object.keys(dependencies).map((name) => path.join(dir, "node_modules", name)) : [],
  );
  const script = `const { createRequire } = require("node:module");
    console.log(JSON.parse(process.argv[1]).filter((folder) => {
      const { name, type, dependencies = {} } = require(folder + "/package.json");
      if (type !== "module" || Object.keys(dependencies).length === 0 || name === "@swc/helpers") return false;
      try { return !createRequire(folder)(name); } catch { return true; }
    }).join());`;
  const flags = process.features.require_module ? ["--no-experimental-require-module"] : [];
  expect(
    execFileSync(process.execPath, [...flags, "-e", script, JSON.stringify(needs)], { encoding: "utf8" }).trim(),
  ).toBe("");
});

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  const published = (name) => createRequire(require.resolve(`@loadwright/${name}/package.json`)).resolve(name);

  it("finds url() and <img> through a rule's own alias", async () => {
    const result = await build({
      files: {
        "index.js": 'import "./a.css"; export { default } from "./a.html";',
        "a.css": "a { background: url(brand/a.svg) }",
        "a.html": '<img src="brand/a.svg">',
        "acme/a.svg": svg(7),
      },
      config: ({ dir }) => {
        const resolve = { alias: { brand: `${dir}/acme` } };
        return {
          module: {
            rules: [
              { test: /\.css$/, resolve, use: [STYLE, CSS] },
              { test: /\.html$/, resolve, use: [ours("html")] },
            ],
          },
        };
      },
    });
    expectClean(result);
    const [url] = urlsIn(await cssOf(result));
    expect(served(result, url)).toBe(svg(7));
    expect((await result.runInDom()).exports.default).toContain(url);
  });

  it.each([true, false])(
    "types a default export under the published style-loader only if there is one (namedExport: %s)",
    async (namedExport) => {
      const result = await build({
        files: {
          "index.js": 'import styles from "./a.module.css"; export default styles;',
          "a.module.css": ".a { top: 0 }",
        },
        rules: [
          { test: /\.css$/, use: [published("style-loader"), ours("css", { modules: { types: true, namedExport } })] },
        ],
      });
      const { exports } = await result.runInDom();
      expect([
        result.project.read("a.module.css.d.ts").includes("export default"),
        exports.default !== undefined,
      ]).toEqual([!namedExport, !namedExport]);
    },
  );

  it.each([
    ["sass", "scss", '@use "parts/b";'],
    ["less", "less", '@import "parts/b";'],
  ])(
    "without source maps, %s-loader's partial is named for a missing url(), and found beside the published loaders",
    async (name, extension, entry) => {
      const files = {
        "index.js": `import "./a.${extension}";`,
        [`a.${extension}`]: entry,
        [`parts/b.${extension}`]: "// A part.\n\n\n.b {\n  background: url(dot.svg);\n}",
      };
      const { errors } = await build({
        files,
        rules: [{ test: /\.(scss|less)$/, use: [CSS, ours("postcss"), ours(name)] }],
      });
      expect(errors).toEqual([expect.stringContaining(`parts/b.${extension}:5:15: Cannot find`)]);

      const use = [STYLE, published("css-loader"), published("postcss-loader"), ours(name)];
      const result = await build({
        files: { ...files, "parts/dot.svg": svg(3) },
        rules: [{ test: /\.(scss|less)$/, use }],
      });
      expect(urlsIn(await cssOf(result)).map((url) => served(result, url))).toEqual([svg(3)]);
    },
  );

  it("gives no line of the source for a fault that only the compiled CSS has", async () => {
    const files = {
      "index.js": 'import "./a.module.scss";',
      "a.module.scss": "$name: gone;\n\n\n.a {\n  composes: $name;\n}",
    };
    const { errors } = await build({ files, rules: [{ test: /\.scss$/, use: [CSS, ours("sass")] }] });
    expect(errors).toEqual([
      expect.stringContaining("a.module.scss (in what the earlier loaders made of it, at line 2"),
    ]);
  });

  it("fails the build for a composed class that Sass does not write", async () => {
    const files = {
      "index.js": 'import "./a.module.scss";',
      "a.module.scss": '.a { composes: btn from "./b.module.scss" }',
      "b.module.scss": ".btn { &-big { top: 0 } }",
    };
    const { errors } = await build({
      files,
      rules: [{ test: /\.scss$/, use: [ours("css", { importLoaders: 1 }), ours("sass")] }],
    });
    expect(errors).toEqual([expect.stringContaining('no class or value named "btn"')]);
  });

  const textOf = async (files, use, type = "javascript/auto") => {
    const [file] = Object.keys(files);
    const result = await build({
      files: { "index.js": `import value from "./${file}"; export default String(value);`, ...files },
      rules: [{ test: /\.css$/, type, use }],
    });
    expectClean(result);
    return (await result.run()).default;
  };

  it.each([
    [{ "a.css": "a {\r\n  top: 0;\r\n}" }, {}],
    [{ "a.icss.css": ":export { a: b } .c { top: 0 }" }, { modules: { auto: false } }],
    [
      { "a.css": ":global(.pop) :local { animation-name: grow } @keyframes grow {}" },
      { modules: { localIdentName: "x_[local]" } },
    ],
  ])("css-loader gives the published text for %j", async (files, options) => {
    const compact = (text) => text.replaceAll(" ", "");
    expect(compact(await textOf(files, [ours("css", options)]))).toBe(
      compact(await textOf(files, [{ loader: published("css-loader"), options }])),
    );
  });

  it("takes the rules under a local @scope for pure", async () => {
    const options = { modules: { mode: "pure", localIdentName: "x_[local]" } };
    expect(await textOf({ "a.css": "@scope (.card) { img { top: 0 } }" }, [ours("css", options)])).toBe(
      "@scope (.x_card) { img { top: 0 } }",
    );
  });

  it.each(["bootstrap/dist/css/bootstrap.css", "bulma/css/bulma.css"])(
    "has nothing to say about %s as a CSS Module",
    async (file) => {
      const text = fs.readFileSync(new URL(`../../benchmark/node_modules/${file}`, import.meta.url), "utf8");
      expect((await textOf({ "a.module.css": text }, [CSS])).length).toBeGreaterThan(100_000);
    },
  );

  it("postcss-loader runs a ready plugin that is paired with options", async () => {
    const ready = (root) => root.walkDecls((one) => void (one.value = "1px"));
    expect(
      await textOf(
        { "a.css": "a{top:0}" },
        [ours("postcss", { postcssOptions: { plugins: [[ready, { unit: "px" }]] } })],
        "asset/source",
      ),
    ).toBe("a{top:1px}");
  });

  it.each(["a.scss", "+page@2x [é].scss"])("postcss-loader's map lists %s once, with its own text", async (name) => {
    const files = { [`ui/${name}`]: '@use "b"; .a { top: 0 }', "ui/_b.scss": ".b { top: 1px }" };
    const result = await build({
      files: { ...files, "index.js": `export { default } from "./ui/${name}";` },
      config: {
        devtool: "source-map",
        module: { rules: [{ test: /\.scss$/, use: [CSS, ours("postcss"), ours("sass")] }] },
      },
    });
    expectClean(result);
    const { sources, sourcesContent } = (await result.run()).default[0][3];
    expect(sources.map((source, at) => [source, sourcesContent[at]]).toSorted()).toEqual(
      Object.entries(files)
        .map(([file, text]) => [`webpack://./${file}`, text])
        .toSorted(),
    );
  });

  it("postcss-loader looks on past a config of comments", async () => {
    const files = {
      "s/a.css": "a{}",
      "s/.postcssrc": "# None here.\n",
      "postcss.config.js": 'module.exports = { plugins: [(root) => void root.append("b{}")] };',
    };
    expect(await textOf(files, [ours("postcss")], "asset/source")).toBe("a{}b{}");
  });
});
