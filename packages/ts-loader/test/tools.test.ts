import { createRequire } from "node:module";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { INSTALLED, OURS, problemsOf, project, tsconfig, valueOf } from "./fixtures.ts";

const require = createRequire(import.meta.url);
const WRONG = { "index.ts": 'const n: number = "text";\nexport default n;' };

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  describe.each(["typescript", "swc"])("with %s", (engine) => {
    it("leaves the check to fork-ts-checker-webpack-plugin", async () => {
      const Checker = require("fork-ts-checker-webpack-plugin");
      const plugins = [new Checker({ typescript: { typescriptPath: require.resolve("typescript") } })];
      const { errors } = await build(project(WRONG, { engine }, { config: { plugins } }));
      expect(errors).toEqual([expect.stringContaining("TS2322")]);
      expect(errors[0]).not.toContain("[tsl]");
    });

    it("gives a child compiler the tsconfig of its own entry", async () => {
      const files = {
        "tsconfig.json": tsconfig({}, { files: ["index.ts"] }),
        "index.ts": "export default String(() => 1);",
        "worker/tsconfig.json": tsconfig({ target: "es5" }),
        "worker/main.ts": "export const work = () => 1;",
      };
      const addChild = (compiler) =>
        compiler.hooks.make.tapAsync("child", (compilation, done) => {
          const entry = new compiler.webpack.EntryPlugin(compiler.context, "./worker/main.ts", { name: "worker" });
          compilation
            .createChildCompiler("worker", { filename: "worker.js" }, [entry])
            .runAsChild((error) => done(error));
        });
      const result = await build(project(files, { engine }, { config: { plugins: [addChild] } }));
      expect(await valueOf(result)).toMatch(/^\(\) ?=>/);
      expect(result.text("worker.js")).toContain("work = function");
    });

    it("works under thread-loader", async () => {
      const later = [{ loader: "thread-loader", options: { workers: 1, poolTimeout: 100 } }];
      expect(await valueOf(build(project(WRONG, { engine, happyPackMode: true }, { later })))).toBe("text");
    });

    it("works before our babel-loader", async () => {
      const later = [
        {
          loader: "@loadwright/babel-loader",
          options: { targets: "ie 11", presets: [require.resolve("@babel/preset-env")] },
        },
      ];
      expect(
        await valueOf(build(project({ "index.ts": "export default String((a: 1) => a);" }, { engine }, { later }))),
      ).toMatch(/^function/);
    });

    it("compiles and checks a Vue component", async () => {
      const { VueLoaderPlugin } = require("vue-loader");
      const buildWith = (type, options) =>
        build({
          files: {
            "tsconfig.json": tsconfig({
              moduleResolution: "bundler",
              lib: ["es2020", "dom"],
              noImplicitAny: false,
              paths: { vue: [`${INSTALLED}/vue`] },
            }),
            "index.ts":
              'import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer"; import Card from "./card.vue"; import "./apart.vue";\nexport default renderToString(createSSRApp(Card));',
            "shims.d.ts": 'declare module "*.vue" { const component: object; export default component; }',
            "apart.vue": '<script lang="ts" src="./script.ts"></script><template><i>{{ 1 as number }}</i></template>',
            "script.ts": "export default {};",
            "card.vue": `<script lang="ts">\nconst count: ${type} = 2;\nexport default { data: () => ({ count }) };\n</script>\n<template><b>{{ (count as number) + 1 }}</b></template>`,
          },
          config: {
            entry: "./index.ts",
            target: "node",
            plugins: [new VueLoaderPlugin()],
            module: {
              rules: [
                { test: /\.vue$/, loader: "vue-loader", options: { isServerBuild: true } },
                {
                  test: /\.ts$/,
                  loader: OURS,
                  options: { ...options, engine, colors: false, appendTsSuffixTo: [/\.vue$/] },
                },
              ],
            },
          },
        });
      expect(await valueOf(buildWith("number"))).toBe("<b>3</b>");
      expect(await valueOf(buildWith("number", { checker: "typescript-7" }))).toBe("<b>3</b>");
      expect(problemsOf(await buildWith("string"))).toEqual([expect.stringMatching(/^card\.vue\.ts\(\d,7\) TS2322/)]);
    });
  });
});
