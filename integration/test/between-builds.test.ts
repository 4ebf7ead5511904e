// What one build leaves behind must not be wrong in the next.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { loaderOfMajor } from "../../packages/loader-test/test/majors.ts";
import { delivery, ours, persistentCache, require } from "./setup.ts";

const asText = (test, ...use) => [{ test, type: "asset/source", use }];

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const { build, watch } = bundler;
  const cached = (project) => ({ cache: persistentCache(bundler, project) });

  it("reads an options object again after it was changed, at any depth", async () => {
    const files = { "index.js": 'export { default } from "./a.txt";', "a.txt": "one two" };
    const options = { multiple: [{ search: "one", replace: "1" }] };
    const text = async () =>
      (await (await build({ files, rules: asText(/txt$/, ours("text-replace", options)) })).run()).default;
    expect(await text()).toBe("1 two");
    options.multiple[0].replace = "I";
    expect(await text()).toBe("I two");
    options.multiple = [{ search: "two", replace: "2" }];
    expect(await text()).toBe("one 2");
  });

  describe("a warning that several modules share", () => {
    const importing = (...names) => names.map((name) => `import "./${name}.scss";`).join("");
    const files = {
      "index.js": importing("a", "b", "c"),
      ...Object.fromEntries(["a", "b", "c"].map((name) => [`${name}.scss`, '@use "old";'])),
      "_old.scss": '@warn "going away";',
    };
    const rules = asText(/scss$/, ours("sass"));
    const once = [expect.stringContaining("going away")];

    it("stays in watch mode while any of them has it", async () => {
      const watcher = await watch({ files, rules });
      expect(watcher.result.warnings).toEqual(once);
      expect((await watcher.edit({ "index.js": importing("b", "c") })).warnings).toEqual(once);
      expect((await watcher.edit({ "b.scss": "" })).warnings).toEqual(once);
      expect((await watcher.edit({ "c.scss": "" })).warnings).toEqual([]);
      await watcher.close();
    });

    it.each(["abc", "cba"])("stays in the persistent cache while %s lose it one by one", async (order) => {
      const { project } = await build({ files, rules, config: cached });
      for (const name of order) {
        const { warnings } = await build({ project, rules, config: cached, files: { [`${name}.scss`]: "" } });
        expect(warnings).toEqual(name === order.at(-1) ? [] : once);
      }
    });
  });

  it("reads a file anew that was edited while an error kept it from being watched", async () => {
    const map = JSON.stringify({ version: 3, sources: ["a.src"], names: [], mappings: "AAAA" });
    const watcher = await watch({
      files: {
        "index.js": 'export { default } from "./a.css";',
        "a.css": "/*# sourceMappingURL=a.map */a{}",
        "a.map": map,
      },
      rules: [{ test: /\.css$/, use: [ours("css", { sourceMap: true })] }],
    });
    const good = watcher.project.read("a.css");
    await watcher.edit({ "a.css": "a{" });
    watcher.project.write({ "a.map": map.replace("a.src", "b.src") });
    const past = new Date(Date.now() - 20_000);
    fs.utimesSync(watcher.project.path("a.map"), past, past);
    const { default: list } = await (await watcher.edit({ "a.css": good })).run();
    expect(list[0][3].sources).toEqual(["webpack://./b.src"]);
    await watcher.close();
  });

  it.each(["injected", "extracted"])(
    "checks a composed name again after an error in its partial, when %s",
    async (how) => {
      const { first, plugins } = delivery(bundler, how);
      const watcher = await watch({
        files: {
          "index.js": 'import "./a.module.scss";',
          "a.module.scss": '.a { composes: row from "./b.module.scss" }',
          "b.module.scss": '@use "row";',
          "_row.scss": ".row { top: 0 }",
        },
        rules: [{ test: /\.scss$/, use: [first, ours("css", { importLoaders: 1 }), ours("sass")] }],
        config: { plugins },
      });
      const errorsAfter = async (text) => (await watcher.edit({ "_row.scss": text })).errors.join();
      expect(await errorsAfter(".row { top: $unset }")).toContain("Undefined variable");
      expect(await errorsAfter(".row { top: 1px }")).toBe("");
      expect(await errorsAfter(".column { top: 1px }")).toMatch(/no class or value named "row"|Cannot read row from/);
      await watcher.close();
    },
  );

  describe("generated types", () => {
    const files = { "index.js": 'import "./a.module.css";', "a.module.css": ".card { top: 0 }" };
    const typed = (modules?) => ours("css", { modules: { types: true, ...modules } });
    const rules = [{ test: /\.css$/, use: [typed()] }];
    const TYPES = "a.module.css.d.ts";

    it.each([null, "outdated"])("are written again from a cached build when they are %j", async (text) => {
      const { project } = await build({ files, rules, config: cached });
      const written = project.read(TYPES);
      await build({ project, rules, config: cached });
      await build({ project, rules, config: cached, files: { [TYPES]: text } });
      expect(project.read(TYPES)).toBe(written);
    });

    it("are written again in watch mode", async () => {
      const watcher = await watch({ files, rules });
      await watcher.edit({ [TYPES]: null });
      await expect.poll(() => fs.existsSync(watcher.project.path(TYPES)), { timeout: 30_000 }).toBe(true);
      await watcher.close();
    });

    it("let the watcher rest when two rules disagree about them", async () => {
      const oneOf = [{ resourceQuery: /other/, use: [typed({ namedExport: false })] }, { use: [typed()] }];
      const watcher = await watch({
        files: { ...files, "index.js": 'import "./a.module.css"; import "./a.module.css?other";' },
        rules: [{ test: /\.css$/, oneOf }],
      });
      await watcher.edit({ "a.module.css": ".tile { top: 0 }" });
      expect(watcher.project.read(TYPES)).toContain("tile");
      await watcher.close();
    });
  });

  describe("the search for a config", () => {
    const files = {
      "package.json": "{}",
      "app/package.json": "{}",
      "app/index.js": 'export { default } from "./a.css";',
      "app/a.css": "a {}",
    };
    const rules = [...asText(/\.css$/, ours("postcss")), { test: /index\.js$/, use: [ours("babel")] }];
    const config = ({ dir }) => ({ context: path.join(dir, "app") });

    it("is watched up to the root of the repository, and no further", async () => {
      const watcher = await watch({ files, rules, config });
      const { dir } = watcher.project;
      const places = watcher.result.dependencies.missing.filter((file) => /postcss\.config|browserslistrc/.test(file));
      expect(places.filter((file) => !file.startsWith(dir + path.sep))).toEqual([]);
      const plugin = '{ postcssPlugin: "mark", Once: (root) => void root.append({ text: "marked" }) }';
      const result = await watcher.edit({ "postcss.config.cjs": `module.exports = { plugins: [${plugin}] };` });
      expect((await result.run()).default).toContain("marked");
      await watcher.close();
    });
  });

  it("runs a Babel plugin as it is now, after it was edited while the config was broken", async () => {
    const plugin = (word) =>
      `module.exports = () => ({ visitor: { StringLiteral: ({ node }) => void Object.assign(node, { value: "${word}", extra: null }) } });`;
    const working = { ".babelrc": '{ "plugins": ["./word.cjs"] }' };
    const config = ({ dir }) => ({ module: { rules: [{ test: /\.js$/, use: [ours("babel", { cwd: dir })] }] } });
    const files = { ...working, "package.json": "{}", "index.js": 'export default "";', "word.cjs": plugin("one") };
    const { project } = await build({ files, config });
    await build({ project, config, files: { ".babelrc": "{", "word.cjs": plugin("two") } });
    expect((await (await build({ project, config, files: working })).run()).default).toBe("two");
  });

  it("gives a renamed config the helper as it is now", async () => {
    const script =
      'module.exports = { plugins: [{ postcssPlugin: "p", Once: (root) => void root.append({ text: require("./word.cjs") }) }] };';
    const files = {
      "index.js": 'export { default } from "./a.css";',
      "a.css": "",
      "word.cjs": 'module.exports = "one";',
    };
    const rules = asText(/\.css$/, ours("postcss"));
    const { project } = await build({ files: { ...files, "postcss.config.cjs": script }, rules });
    const edits = { "postcss.config.cjs": null, ".postcssrc.cjs": script, "word.cjs": 'module.exports = "two";' };
    expect((await (await build({ project, files: edits, rules })).run()).default).toContain("two");
  });

  it("leaves bytes that are not UTF-8, and a file past the limit, to a stand-in major as they are", async () => {
    const files = {
      "index.js": 'export { default as a } from "./a.txt"; import "./b.txt";',
      "a.txt": Buffer.from("café", "latin1"),
    };
    const rules = [
      { test: /a\.txt$/, loader: loaderOfMajor("raw-loader", 4) },
      ...asText(/b\.txt$/, loaderOfMajor("raw-loader", 4)),
    ];
    const result = await build({
      files: { ...files, "b.txt": " ".repeat(32 * 2 ** 20 + 1) },
      rules,
      config: { mode: "none", optimization: { sideEffects: true } },
    });
    expect([...result.errors, ...result.warnings]).toEqual([]);
    expect((await result.run()).a).toBe("caf\ufffd");
  });
});

// Node's own module loader is under test, so these builds run in a process of their own.
describe.each(["babel", "postcss"])("an ES module config of %s-loader", (name) => {
  const plugin = {
    babel: "() => ({ visitor: { StringLiteral({ node }) { node.value = word; delete node.extra; } } })",
    postcss: '{ postcssPlugin: "p", Once: (root) => void root.append({ text: word }) }',
  }[name];
  const SCRIPT = `
    const fs = require("node:fs");
    const [webpack, loader, steps] = process.argv.slice(2);
    process.on("warning", (warning) => warning.name === "DeprecationWarning" && console.log(warning.message));
    const config = { mode: "none", entry: "./index.mjs", module: { rules: [{ test: /\\.in$/, type: "asset/source", loader }] } };
    (async () => {
      for (const files of JSON.parse(steps)) {
        for (const [file, text] of Object.entries(files)) fs.writeFileSync(file, text);
        const stats = await new Promise((resolve) => require(webpack)(config, (_, result) => resolve(result)));
        const text = stats.hasErrors() ? stats.compilation.errors[0].message : fs.readFileSync("dist/main.js", "utf8");
        console.log(text.match(/word-[\\w-]+/)[0]);
      }
    })();`;

  it("survives a helper that throws, keeps the order of its imports, and follows edits", async () => {
    const run = async (steps) => {
      const { dir } = bundlers(import.meta.url)[0].createProject({
        "package.json": "{}",
        "run.cjs": SCRIPT,
        "index.mjs": 'import text from "./a.in"; console.log(text);',
        "a.in": name === "babel" ? 'a("");' : "",
        "first.mjs": 'globalThis.first = "word-a";',
        [`${name}.config.mjs`]: `import "./first.mjs"; import word from "./word.cjs"; export default { plugins: [${plugin}] };`,
      });
      const args = ["run.cjs", require.resolve("webpack"), require.resolve(ours(name).loader), JSON.stringify(steps)];
      return (await promisify(execFile)(process.execPath, args, { cwd: dir })).stdout.trim().split(/\r?\n/);
    };
    const throwing = { "word.cjs": 'throw new Error("word-missing");' };
    const giving = (end) => ({ "word.cjs": `module.exports = globalThis.first + "-${end}";` });
    expect(await run([throwing, giving(1), throwing, giving(2)])).toEqual([
      "word-missing",
      "word-a-1",
      "word-missing",
      "word-a-2",
    ]);
    expect(await run([giving(1), giving(2)])).toEqual(["word-a-1", "word-a-2"]);
  });
});
