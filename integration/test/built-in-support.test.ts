import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { CSS, cssOf, delivery, expectClean, ours, served, STYLE, svg, urlsIn } from "./setup.ts";

const files = {
  "index.js": 'import "./a.css"; import "./b.scss";',
  "a.css": ".a { top: 1px }",
  "b.scss": '@use "parts/part";',
  "parts/_part.scss": ".b { background: url(./b.svg) }",
  "parts/b.svg": svg(1),
};

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const builtIn = bundler.name === "rspack" ? [{ test: /\.css$/, type: "css/auto" }] : [];

  it("leaves plain CSS to the bundler while our loaders take Sass", async () => {
    const result = await bundler.build({
      files,
      rules: [...builtIn, { test: /\.scss$/, use: [STYLE, CSS, ours("sass")] }],
    });
    expectClean(result);
    expect(result.text("main.css")).toContain(".a {");
    expect(urlsIn(await cssOf(result)).map((url) => served(result, url))).toEqual([svg(1)]);
  });

  it("lets a sheet of ours import a file that the bundler would take", async () => {
    const result = await bundler.build({
      files: {
        ...files,
        "index.js": 'import "./c.pcss"; import "./d.css";',
        "c.pcss": '@import "./a.css"; .c { top: 2px }',
        "d.css": ".d { top: 0px }",
      },
      rules: [...builtIn, { test: /\.pcss$/, use: [STYLE, CSS] }],
    });
    expectClean(result);
    expect((await cssOf(result)).match(/\dpx/g)).toEqual(["0px", "1px", "2px"]);
  });

  it("feeds the bundler's CSS from sass-loader and postcss-loader", async () => {
    const use = [ours("postcss", { postcssOptions: { plugins: [] } }), ours("sass")];
    const result = await bundler.build({ files, rules: [...builtIn, { test: /\.scss$/, type: "css/auto", use }] });
    expectClean(result);
    expect(urlsIn(result.text("main.css")).map((url) => served(result, url))).toEqual([svg(1)]);
  });

  it.each([
    ["include", (project) => ({ include: project.path("a.css") })],
    ["a function", () => ({ test: (file) => file.endsWith(".css") })],
    ["a query", () => ({ resourceQuery: /ours/ })],
  ])("works under a rule that matches by %s", async (_, condition) => {
    const result = await bundler.build({
      files: { ...files, "index.js": 'import "./a.css?ours";' },
      config: (project) => ({ module: { rules: [{ ...condition(project), use: [STYLE, CSS] }] } }),
    });
    expectClean(result);
    expect(await cssOf(result)).toBe(".a { top: 1px }");
  });

  it.each(["injected", "extracted"])("says what to change when both take a file, %s", async (how) => {
    const { first, plugins } = delivery(bundler, how);
    const build = (type) =>
      bundler.build({
        files: { ...files, "index.js": 'import "./a.css";' },
        rules: [
          { test: /\.css$/, type: "css/auto" },
          { test: /\.css$/, use: [first, CSS], ...type },
        ],
        config: { plugins, experiments: { css: true } },
      });
    const conflict = await build({});
    expect(conflict.errors).toEqual([]);
    expect(conflict.warnings).toContainEqual(
      expect.stringMatching(/css-loader did nothing with a\.css.*type: "javascript\/auto"/s),
    );
    expect(await cssOf(conflict)).toContain(".a { top: 1px }");
    const mended = await build({ type: "javascript/auto" });
    expectClean(mended);
    expect(await cssOf(mended)).toContain(".a { top: 1px }");
  });
});
