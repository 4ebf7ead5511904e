import path from "node:path";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { everyFile, everyRule, expectEveryResult } from "./every-loader.ts";
import { CSS, cssOf, delivery, install, ours, outputOf, STYLE, svg } from "./setup.ts";

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  function buildCached(project, { rules, config }, files?) {
    const directory = path.join(project.dir, "../cache");
    const cache =
      bundler.name === "webpack"
        ? { type: "filesystem", cacheDirectory: directory }
        : { type: "persistent", storage: { type: "filesystem", directory } };
    return bundler.build({ project, files, rules, config: { ...config, cache } });
  }

  describe.each(["injected", "extracted"])("%s", (how) => {
    it("repeats a build from the persistent cache, and notices each change", async () => {
      const files = everyFile();
      const project = bundler.createProject(files);
      const build = (changes?) => buildCached(project, everyRule(bundler, how, { devtool: "source-map" }), changes);
      const first = outputOf(await build());
      const second = await build();
      await expectEveryResult(second);
      expect(second.builtModules.filter((name) => !name.startsWith("css "))).toEqual([]);
      expect(outputOf(second)).toEqual(first);

      const edit = (file, from, to) => [file, files[file].replace(from, to)];
      const changed = await build(
        Object.fromEntries([
          edit("src/a-imported.css", "1px", "11px"),
          edit("src/a-base.module.css", "3px", "13px"),
          edit("postcss.config.cjs", "4px", "14px"),
          edit("src/parts/_part.scss", "5px", "15px"),
          edit("src/parts/part.less", "6px", "16px"),
          edit("babel-plugin.cjs", "after", "later"),
          ["src/a-plain.svg", svg(9)],
        ]),
      );
      expect((await cssOf(changed)).match(/1\dpx/g).sort()).toEqual(["11px", "13px", "14px", "15px", "16px"]);
      expect((await changed.runInDom()).exports.babel).toBe("later");
      expect(Object.values(outputOf(changed))).toContain(svg(9));
    });

    it.each(["development", "production"])("gives the same bytes from two folders in %s", async (mode) => {
      const outputs = [];
      // The extraction plugin stays outside, and the relative path to it goes into the names in source maps.
      for (const folder of ["one", how === "injected" ? "b é/deeper" : "another"]) {
        const files = Object.entries(everyFile()).map(([file, text]) => [`${folder}/${file}`, text]);
        const project = bundler.createProject(Object.fromEntries(files));
        install(project.path(folder));
        const setup = everyRule(bundler, how, { mode, devtool: "source-map", context: project.path(folder) });
        const result = await bundler.build({ project, ...setup });
        expect(result.errors).toEqual([]);
        outputs.push(outputOf(result));
      }
      expect(outputs[1]).toEqual(outputs[0]);
    });
  });

  it("repeats the warnings of every loader from the cache", async () => {
    const files = everyFile();
    for (const end of ["txt", "js", "tpl", "jsonc", "html", "md", "css", "pcss", "scss", "less"]) {
      // A stray byte in a comment would give no warning.
      const stray = end === "js" ? '"é";' : end.endsWith("ss") ? 'i { content: "é" }' : "é";
      const text = end === "jsonc" ? '{ "é": 1 }' : `${files[`src/a.${end}`]}\n${stray}`;
      files[`src/a.${end}`] = Buffer.from(text, "latin1");
    }
    const project = bundler.createProject(files);
    const first = await buildCached(project, everyRule(bundler));
    const second = await buildCached(project, everyRule(bundler));
    expect(first.warnings).toHaveLength(10);
    expect(second.warnings.toSorted()).toEqual(first.warnings.toSorted());
    expect(second.builtModules).toEqual([]);
  });

  it("repeats a minified sheet with an icon", async () => {
    const project = bundler.createProject({
      "index.js": 'import "./a.css";',
      "a.css": 'a::before { content: "\\e901" }',
    });
    const build = async () => {
      const { first, plugins } = delivery(bundler, "extracted", { filename: "[contenthash].css" });
      const rules = [{ test: /\.css$/, use: [first, CSS] }];
      return cssOf(await buildCached(project, { rules, config: { mode: "production", plugins } }));
    };
    const first = await build();
    expect(first).toMatch(/^@charset "UTF-8";|\\e901/);
    expect([await build(), await build()]).toEqual([first, first]);
  });

  it.each([
    ["a.scss", '@use "parts/part";', "parts/_part.scss", "sass"],
    ["a.less", '@import "parts/part";', "parts/part.less", "less"],
    ["a.module.css", '.a { composes: b from "./parts/b.module.css" }', "parts/b.module.css"],
  ])("recovers in watch mode when the file that %s lacks is created", async (entry, text, lacking, compiler) => {
    const watcher = await bundler.watch({
      files: { "index.js": `import "./${entry}";`, [entry]: text },
      rules: [{ test: /ss$/, use: [STYLE, CSS, ...(compiler ? [ours(compiler)] : [])] }],
    });
    expect(watcher.result.errors).toHaveLength(1);
    expect(await cssOf(await watcher.edit({ [lacking]: ".b { top: 7px }" }))).toContain("top: 7px");
    await watcher.close();
  });

  describe.each(["error", "warn", "ignore"])("a missing file under onMissing: %s", (onMissing) => {
    const rules = [
      { test: /\.css$/, use: [STYLE, ours("css", { url: { onMissing }, import: { onMissing } })] },
      { test: /\.html$/, use: [ours("html", { onMissing })] },
      { test: /\.md$/, use: [ours("markdown", { onMissing })] },
    ];
    const files = {
      "index.js": 'import "./a.css"; import "./b.css"; import "./a.html"; import "./a.md";',
      "a.css": "a { background: url(img/css.svg) }",
      "b.css": '@import "./later.css";',
      "a.html": '<img src="html.svg">',
      "a.md": "![](md.svg)",
    };
    const created = { "img/css.svg": svg(1), "html.svg": svg(2), "md.svg": svg(3), "later.css": ".later{top:0}" };
    const counts = ({ errors, warnings }) => [errors.length, warnings.length];
    const before = { error: [4, 0], warn: [0, 4], ignore: [0, 0] }[onMissing];

    async function expectFound(result) {
      expect(counts(result)).toEqual([0, 0]);
      expect(result.assets.filter((name) => name.endsWith(".svg"))).toHaveLength(3);
      expect(await cssOf(result)).toContain(".later{top:0}");
    }

    it("is noticed by the watcher", async () => {
      const watcher = await bundler.watch({ files, rules });
      expect(counts(watcher.result)).toEqual(before);
      for (const [name, text] of Object.entries(created)) await watcher.edit({ [name]: text });
      await expectFound(watcher.result);
      await watcher.close();
    });

    it("is noticed by the cache", async () => {
      const project = bundler.createProject(files);
      await buildCached(project, { rules });
      expect(counts(await buildCached(project, { rules }))).toEqual(before);
      await expectFound(await buildCached(project, { rules }, created));
    });
  });
});
