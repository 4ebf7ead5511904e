import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { buildSheet, CSS, loadSheet, STYLE } from "./setup.ts";

const TSC = fileURLToPath(new URL("../../../node_modules/typescript/bin/tsc", import.meta.url));

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const FILE = "my dir/page-one.module.css";
  const files = {
    "index.js": `import * as sheet from "./${FILE}"; export { sheet };`,
    [FILE]: ".btn-primary,.a_b,.\\31 st,#Top,:global(.outer){}@keyframes spin{}@value the-gap: 1px;",
  };

  it.each([
    undefined,
    true,
    "global",
    { localIdentName: "[path][name]__[local]--[hash:base64:5]" },
    { localIdentName: "[folder]_[file]_[ext]_[base]_[contenthash:6]_[local]" },
    { localIdentName: "[sha256:hash:base64:60]" },
    { localIdentName: "[local]" },
    { localIdentName: "[1]-[local]", localIdentRegExp: /page-(\w+)/ },
    {
      localIdentName: "[hash]",
      localIdentHashSalt: "sält",
      localIdentHashFunction: "md5",
      localIdentHashDigest: "base64url",
      localIdentHashDigestLength: 9,
    },
    { localIdentName: "[path][local][hash:4]", localIdentContext: "/", hashStrategy: "minimal-subset" },
    {
      getLocalIdent: (context, template, name, options) =>
        name === "spin" ? undefined : `1.${name}/${options.hashDigest}${context.resourcePath.slice(-4)}`,
    },
    { exportGlobals: true },
    { namedExport: false },
    ...["as-is", "camel-case", "camel-case-only", "dashes", "dashes-only"].map((exportLocalsConvention) => ({
      exportLocalsConvention,
    })),
    { exportLocalsConvention: (name) => [`x${name}`, `y${name}`] },
    { exportOnlyLocals: true },
    { auto: /one/ },
    { auto: (file) => file.endsWith(".module.css") },
  ])("names equal the published loader's with modules: %j", async (modules) => {
    const project = bundler.createProject(files);
    const load = async (loader) => {
      const { sheet } = await (
        await bundler.build({ project, rules: [{ test: /\.css$/, loader, options: { modules } }] })
      ).run();
      return { ...sheet, default: sheet.default?.locals };
    };
    const published = await load("css-loader");
    expect(Object.keys(published.default ?? published).length).toBeGreaterThan(1);
    expect(await load(CSS)).toEqual(published);
  });

  it.each([false, { auto: false }, { auto: /other/ }])("leaves a file alone with modules: %j", async (modules) => {
    expect(await loadSheet(bundler, files, { modules })).toMatchObject({ css: files[FILE], names: {} });
  });

  it("exports only the names for a server", async () => {
    const sources = {
      "a.css": '@import "absent.css";.a{composes:b from "./b.css";top:url(absent.png)}',
      "b.css": ".b{}",
    };
    const modules = { exportOnlyLocals: true, namedExport: false, localIdentName: "L_[local]" };
    expect((await (await buildSheet(bundler, sources, { modules })).run()).sheet.default).toEqual({ a: "L_a L_b" });
  });

  it("gives getJSON what the published loader gives it", async () => {
    const sources = { "a.css": '.a-a{composes:b from "./b.css"}', "b.css": ".b{}" };
    const collect = async (loader) => {
      let seen;
      const getJSON = ({ resourcePath, exports, replacements, imports }) => {
        const composed = imports
          .filter(({ icss }) => icss)
          .map(({ importName, url }) => [importName, url.split("!").pop()]);
        if (resourcePath.endsWith("a.css")) seen = { exports, replacements, composed };
      };
      await buildSheet(bundler, sources, { modules: { getJSON } }, { loader });
      return seen;
    };
    const ours = await collect(CSS);
    expect(ours.replacements).toHaveLength(1);
    expect(ours).toEqual(await collect("css-loader"));
  });

  it("keeps named exports through the extraction plugin, and gives a default export with its option", async () => {
    const { CssExtractPlugin } = bundler;
    const result = await bundler.build({
      files: {
        "index.js": 'export { default, b } from "./b.module.css"; import "./a.module.css";',
        "a.module.css": ".a{left:0}",
        "b.module.css": '.b{composes:a from "./a.module.css";top:0}',
      },
      rules: [{ test: /\.css$/, use: [{ loader: CssExtractPlugin.loader, options: { defaultExport: true } }, CSS] }],
      config: { plugins: [new CssExtractPlugin()] },
    });
    const exports = await result.run();
    const [b, a] = exports.b.split(" ");
    expect(exports.default).toEqual({ b: exports.b });
    expect(result.text("main.css").match(/\.\w+\{.*?\}/g)).toEqual([`.${a}{left:0}`, `.${b}{top:0}`]);
  });

  describe("two files with one generated name", () => {
    const clashing = {
      "index.js": 'import "./a/x.module.css"; import "./b/x.module.css";',
      "a/x.module.css": ".t{}.u{}",
      "b/x.module.css": ".t{}.u{}",
    };
    const setUp = (localIdentName) => ({
      files: clashing,
      rules: [{ test: /\.css$/, loader: CSS, options: { modules: { localIdentName } } }],
    });

    it("get one warning that names both, until either is mended", async () => {
      for (const mended of ["a/x.module.css", "b/x.module.css"]) {
        const watcher = await bundler.watch(setUp("[name]_[local]"));
        expect(watcher.result.warnings).toEqual([
          expect.stringContaining('a/x.module.css and b/x.module.css both generate the name "x-module_t"'),
        ]);
        expect((await watcher.edit({ [mended]: ".v{}" })).warnings).toEqual([]);
        expect((await watcher.edit({ [mended]: ".u{}" })).warnings).toHaveLength(1);
        await watcher.close();
      }
    });

    it.each(["a", "b"])("lose the warning while only %s is imported", async (folder) => {
      const watcher = await bundler.watch(setUp("[name]_[local]"));
      const both = watcher.project.read("index.js");
      expect((await watcher.edit({ "index.js": `import "./${folder}/x.module.css";` })).warnings).toEqual([]);
      expect((await watcher.edit({ "index.js": both })).warnings).toHaveLength(1);
      await watcher.close();
    });

    it.each(["[local]", "ui-[local]"])("get none if the template is %s", async (template) => {
      expect((await bundler.build(setUp(template))).warnings).toEqual([]);
    });
  });

  describe("types", () => {
    const setUp = (first) => ({
      files: { "index.js": 'import "./a.module.css";', "a.module.css": ".card,.two-words,.class{}" },
      rules: [{ test: /\.css$/, use: [first, { loader: CSS, options: { modules: { types: true } } }] }],
    });
    function typeErrors(project, code) {
      const compilerOptions = { strict: true, noEmit: true, module: "preserve", types: [] };
      project.write({ "use.ts": code, "tsconfig.json": JSON.stringify({ compilerOptions, files: ["use.ts"] }) });
      return spawnSync(process.execPath, [TSC, "-p", project.dir], { encoding: "utf8" }).stdout;
    }

    it("let tsc accept the real names and refuse a misspelt one", async () => {
      const { project } = await bundler.build(setUp(STYLE));
      const imports = 'import styles, { card } from "./a.module.css"; import * as all from "./a.module.css";';
      expect(
        typeErrors(
          project,
          `${imports} export const a: string[] = [card, styles["two-words"], all["two-words"], all.class];`,
        ),
      ).toBe("");
      expect(typeErrors(project, `${imports} styles.crad; all.cadr;`)).toMatch(
        /'crad' does not exist[^]*'cadr' does not exist/,
      );
    });

    it("follow the loader in front", async () => {
      const lazy = await bundler.build(setUp({ loader: STYLE, options: { injectType: "lazyStyleTag" } }));
      expect(
        typeErrors(
          lazy.project,
          'import styles from "./a.module.css"; styles.use({ target: document.body }).unuse(); styles.card;',
        ),
      ).toBe("");
      const extracted = await bundler.build({
        ...setUp(bundler.CssExtractPlugin.loader),
        config: { plugins: [new bundler.CssExtractPlugin()] },
      });
      expect(extracted.project.read("a.module.css.d.ts")).not.toContain("export default");
    });

    it("are written only when they change, and cause no watch loop", async () => {
      const watcher = await bundler.watch(setUp(STYLE));
      const inode = () => fs.statSync(watcher.project.path("a.module.css.d.ts")).ino;
      const before = inode();
      await watcher.edit({ "a.module.css": ".card,.two-words,.class{top:0}" });
      expect(inode()).toBe(before);
      await watcher.edit({ "a.module.css": ".other{}" });
      expect(watcher.project.read("a.module.css.d.ts")).toContain('"other"');
    });
  });
});

it("portable names depend only on the package's name, the path in it and the local name", async () => {
  const nameFrom = async (bundler, root, name, config = () => ({})) => {
    const { sheet } = await (
      await bundler.build({
        files: {
          [`${root}/package.json`]: JSON.stringify({ name }),
          [`${root}/src/a.css`]: ".t{}",
          [`${root}/src/index.js`]: 'export * as sheet from "./a.css";',
        },
        rules: [
          {
            test: /\.css$/,
            loader: CSS,
            options: { modules: { hashStrategy: "portable", localIdentName: "[path][hash:base64]" } },
          },
        ],
        config: (project) => ({ entry: project.path(`${root}/src/index.js`), ...config(project) }),
      })
    ).run();
    return sheet.t;
  };
  const [webpack, rspack] = bundlers(import.meta.url);
  const name = await nameFrom(webpack, ".", "ui");
  expect(name).toMatch(/^src-\w{20}$/);
  expect(await nameFrom(rspack, "libs/ui", "ui")).toBe(name);
  expect(
    await nameFrom(webpack, ".", "ui", ({ path }) => ({
      context: path("src"),
      output: { hashFunction: "sha1", hashSalt: "x" },
    })),
  ).toBe(name);
  expect(await nameFrom(webpack, ".", "other")).not.toBe(name);
});
