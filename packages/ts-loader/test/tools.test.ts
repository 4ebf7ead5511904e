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
      const buildWith = (type) =>
        build({
          files: {
            "tsconfig.json": tsconfig({
              moduleResolution: "bundler",
              lib: ["es2020", "dom"],
              noImplicitAny: false,
              paths: { vue: [`${INSTALLED}/vue`] },
            }),
            "index.ts":
              'import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer"; import Card from "./card.vue";\nexport default renderToString(createSSRApp(Card));',
            "shims.d.ts": 'declare module "*.vue" { const component: object; export default component; }',
            "card.vue": `<script lang="ts">\nconst count: ${type} = 2;\nexport default { data: () => ({ count }) };\n</script>\n<template><b>{{ (count as number) + 1 }}</b></template>`,
          },
          config: {
            entry: "./index.ts",
            target: "node",
            plugins: [new VueLoaderPlugin()],
            module: {
              rules: [
                { test: /\.vue$/, loader: "vue-loader", options: { isServerBuild: true } },
                { test: /\.ts$/, loader: OURS, options: { engine, colors: false, appendTsSuffixTo: [/\.vue$/] } },
              ],
            },
          },
        });
      expect(await valueOf(buildWith("number"))).toBe("<b>3</b>");
      expect(problemsOf(await buildWith("string"))).toEqual([expect.stringMatching(/^card\.vue\.ts\(\d,7\) TS2322/)]);
    });
  });
});
