import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { THREAD_LOADER } from "../../loader-test/test/thread-loader.ts";
import { cssOf, marksOf, OURS, project } from "./fixtures.ts";

const config = (name) => ({
  "postcss.config.js": `module.exports = { plugins: { "./mark.js": { name: "${name}" } } };`,
});

describe.each(bundlers(import.meta.url))("$name", ({ name, build, watch, createProject }) => {
  it("builds Tailwind, with a class and a template that are added in watch mode", async () => {
    const watcher = await watch(
      project({
        "a.css": '@import "tailwindcss" source("./pages");',
        "pages/one.html": '<p class="underline">',
        "postcss.config.mjs": 'export default { plugins: { "@tailwindcss/postcss": {} } };',
      }),
    );
    expect(await cssOf(watcher.result)).toContain(".underline {");
    expect(await cssOf(watcher.result)).not.toContain(".italic {");
    expect(await cssOf(watcher.edit({ "pages/one.html": '<p class="italic">' }))).toContain(".italic {");
    expect(await cssOf(watcher.edit({ "pages/two.html": '<p class="truncate">' }))).toContain(".truncate {");
    await watcher.close();
  });

  it("feeds the bundler's own CSS support", async () => {
    const result = await build({
      files: { ...project(config("native")).files, "index.js": 'import "./a.css";' },
      rules: [{ test: /\.css$/, type: "css/auto", loader: OURS }],
      config: { experiments: { css: true } },
    });
    expect(result.text("main.css")).toContain(".native");
  });

  it("works in a worker, where it also follows the config", async () => {
    const use = name === "rspack" ? [{ loader: OURS, parallel: true, options: {} }] : [THREAD_LOADER, OURS];
    const { files } = project(config("first"));
    const watcher = await watch({ files, rules: [{ test: /\.css$/, type: "asset/source", use }] });
    expect(await marksOf(watcher.result)).toEqual(["first"]);
    expect(await marksOf(watcher.edit(config("second")))).toEqual(["second"]);
    await watcher.close();
  });

  it("is skipped by the persistent cache until the config changes", async () => {
    const setUp = project(config("first"));
    const home = createProject(setUp.files);
    const directory = `${home.outputDir}-cache`;
    const cache =
      name === "rspack"
        ? { type: "persistent", storage: { type: "filesystem", directory } }
        : { type: "filesystem", cacheDirectory: directory };
    const again = (files = {}) => build({ project: home, files, rules: setUp.rules, config: { cache } });
    const [first, second] = [await again(), await again()];
    expect(first.builtModules).toContain("./a.css");
    expect(second.builtModules).toEqual([]);
    expect(await marksOf(second)).toEqual(["first"]);
    expect(await marksOf(again(config("second")))).toEqual(["second"]);
  });
});
