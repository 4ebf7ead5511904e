import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { CSS, cssOf, expectClean, ours, require, served, STYLE, svg, urlsIn } from "./setup.ts";

const all = bundlers(import.meta.url);
const IE_11 = { targets: "ie 11", presets: [require.resolve("@babel/preset-env")] };
const APPEND = `(root) => void root.append({ selector: ".added" })`;

describe.each(all)("$name", ({ build }) => {
  it.each([false, "source-map"])("follows esbuild-loader with Babel and PostCSS (devtool: %s)", async (devtool) => {
    const result = await build({
      files: {
        "index.js": 'import "./a.css"; export { default } from "./a.ts";',
        "a.ts": "type Size = number;\n\nexport default String((size: Size) => size);",
        "a.css": ".a { .b { top: 0 } }",
        "postcss.config.cjs": `exports.plugins = [${APPEND}];`,
      },
      rules: [
        { test: /\.ts$/, use: [ours("babel", IE_11), "esbuild-loader"] },
        {
          test: /\.css$/,
          use: [STYLE, CSS, ours("postcss"), { loader: "esbuild-loader", options: { target: "chrome90" } }],
        },
      ],
      config: { devtool },
    });
    expectClean(result);
    expect((await result.runInDom()).exports.default).toMatch(/^function \(size\)/);
    expect(await cssOf(result)).toMatch(/\.a \.b \{[^]*\.added/);
    if (devtool) expect(result.trace("main.js", "String(function")).toMatchObject({ line: 3 });
  });

  it("runs the compilers under thread-loader 3", async () => {
    const thread = { loader: "thread-loader-3", options: { workers: 1, poolTimeout: 3000, poolRespawn: true } };
    const result = await build({
      files: {
        "index.js": 'import "./a.less"; import "./b.scss"; export { default } from "./c.mjs";',
        "a.less": '@import (optional) "absent"; @import "~kit/a";',
        "b.scss": '@use "kit/b"; @debug "seen";',
        "c.mjs": "export default String((a) => a);",
        "node_modules/kit/a.less": ".less { top: (1 + 1) }",
        "node_modules/kit/b.scss": ".sass { top: 1 + 2 }",
        "postcss.config.cjs": `exports.plugins = [${APPEND}];`,
      },
      config: (project) => ({
        module: {
          rules: [
            { test: /c\.mjs$/, use: [thread, ours("babel", { ...IE_11, cacheDirectory: project.path("cache") })] },
            { test: /\.less$/, use: [STYLE, CSS, thread, ours("postcss"), ours("less")] },
            { test: /\.scss$/, use: [STYLE, CSS, thread, ours("sass")] },
          ],
        },
      }),
    });
    expectClean(result);
    expect((await result.runInDom()).exports.default).toMatch(/^function/);
    expect(await cssOf(result)).toMatch(/\.less \{\s*top: 2[^]*\.added[^]*\.sass ?\{\s*top: ?3/);
  });

  const widthsIn = async (result) =>
    urlsIn(await cssOf(result)).map((url) => /width="(\d+)"/.exec(served(result, url))[1]);

  it.each([CSS, "css-loader"])("gives %s the URLs of sheets that postcss-import inlined", async (css) => {
    const result = await build({
      files: {
        "index.js": 'import "./a.css";',
        "a.css": '@import "./one/part.css"; @import "./two/part.css";',
        "one/part.css": ".one { background: url(./own.svg), url(both.svg) }",
        "two/part.css": ".two { background: url(./own.svg) }",
        "one/own.svg": svg(1),
        "both.svg": svg(2),
        "one/both.svg": svg(9),
        "two/own.svg": svg(3),
      },
      rules: [
        { test: /\.css$/, use: [STYLE, css, ours("postcss", { postcssOptions: { plugins: ["postcss-import"] } })] },
      ],
    });
    expectClean(result);
    expect(await widthsIn(result)).toEqual(["1", "2", "3"]);
  });

  it.each([[[CSS, ours("postcss")]], [["css-loader"]]])(
    "gives %j the package and alias URLs of a Less partial",
    async (readers) => {
      const result = await build({
        files: {
          "index.js": 'import "./a.less";',
          "a.less": '@import "parts/b";',
          "parts/b.less": '.b { background: url("~@/a.svg"), url("@/b.svg"), url("~kit/c.svg"), url(d.svg) }',
          "art/a.svg": svg(1),
          "art/b.svg": svg(2),
          "node_modules/kit/c.svg": svg(3),
          "parts/d.svg": svg(4),
        },
        rules: [{ test: /\.less$/, use: [STYLE, ...readers, ours("less")] }],
        config: (project) => ({ resolve: { alias: { "@": project.path("art") } } }),
      });
      expectClean(result);
      expect(await widthsIn(result)).toEqual(["1", "2", "3", "4"]);
    },
  );

  it("hands text that is not ASCII on as it was written", async () => {
    const text = '.a { b: svg-load("图标.svg"); c: v-bind("größe") }';
    const result = await build({
      files: { "index.js": 'export { default } from "./a.less";', "a.less": text },
      rules: [{ test: /\.less$/, type: "asset/source", use: [ours("postcss"), ours("less")] }],
    });
    expect((await result.run()).default).toMatch(/svg-load\("图标\.svg"\)[^]*v-bind\("größe"\)/);
  });
});
