import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { backgroundWidth, BLUE, delivery, expectClean, GREEN, ours, require, svg } from "./setup.ts";

const { VueLoaderPlugin } = require("vue-loader");
const noBrowser = await skipBrowserTests();

const files = {
  "index.js": 'import { createApp } from "vue"; import App from "./App.vue"; createApp(App).mount("#app");',
  "App.vue": `
    <template>
      <p id="scoped" class="scoped imported">a</p><p id="module" :class="$style.own">b</p>
      <p id="sass" class="sass">c</p><p id="less" class="less">d</p><p id="linked" class="linked">e</p>
    </template>
    <style scoped>@import "./imported.css"; .scoped { color: green; background: url(./a.svg) }</style>
    <style module>.own { composes: base from "./base.css"; color: blue }</style>
    <style lang="scss" scoped>@use "parts/part"; .sass { color: part.$color }</style>
    <style lang="less">@color: blue; .less { color: @color }</style>
    <style scoped src="./linked.css"></style>`,
  "imported.css": ".imported { top: 1px }",
  "base.css": ".base { top: 2px }",
  "linked.css": ".linked { color: green }",
  "parts/_part.scss": "$color: green; .sass { background: url(./b.svg) }",
  "a.svg": svg(1),
  "parts/b.svg": svg(2),
};

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  it.skipIf(noBrowser).each([
    ["injected", "development", false],
    ["injected", "development", true],
    ["extracted", "production", false],
    ["extracted", "development", true],
  ])("styles a component, %s in %s, experimentalInlineMatchResource %s", async (how, mode, inline) => {
    const { first, plugins } = delivery(bundler, how);
    const modules = ours("css", { modules: { namedExport: false } });
    const result = await bundler.build({
      files,
      rules: [
        { test: /\.vue$/, loader: "vue-loader", options: { experimentalInlineMatchResource: inline } },
        {
          test: /\.css$/,
          oneOf: [
            { resourceQuery: /module/, use: [first, modules] },
            { use: [first, ours("css"), ours("postcss", { postcssOptions: { plugins: [] } })] },
          ],
        },
        { test: /\.scss$/, use: [first, ours("css"), ours("sass")] },
        { test: /\.less$/, use: [first, ours("css"), ours("less")] },
      ],
      config: {
        mode,
        devtool: mode === "development" && "source-map",
        optimization: { minimize: false },
        plugins: [new VueLoaderPlugin(), ...plugins],
      },
    });
    expectClean(result);
    const page = await result.open({ body: '<div id="app"></div><p id="outside" class="scoped sass linked"></p>' });
    const colors = ["scoped", "module", "sass", "less", "linked", "outside"].map((id) => page.style(`#${id}`, "color"));
    expect(await Promise.all(colors)).toEqual([GREEN, BLUE, GREEN, BLUE, GREEN, "rgb(0, 0, 0)"]);
    expect([await page.style("#scoped", "top"), await page.style("#module", "top")]).toEqual(["1px", "2px"]);
    expect([await backgroundWidth(page, "#scoped"), await backgroundWidth(page, "#sass")]).toEqual([1, 2]);
    expect(page.problems).toEqual([]);
  });
});
