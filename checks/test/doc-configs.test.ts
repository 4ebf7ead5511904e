import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { bundlers, type BuildResult, type Config, type Project } from "@loadwright/loader-test";
import { marked, type Tokens } from "marked";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { publishedPackages, root } from "../../scripts/workspace.mjs";
import { SAMPLES } from "./doc-samples.ts";

interface Rule {
  test?: RegExp;
  loader?: string;
  use?: string | Rule | (string | Rule)[];
  oneOf?: Rule[];
}

const packages = publishedPackages();
const pages = [
  ...fs.readdirSync(root).filter((name) => name === "README.md"),
  ...fs.readdirSync(path.join(root, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
  ...packages.map(({ name }) => `packages/${name}/README.md`),
];

/** The ```js and ```ts blocks that start with a file's name in a comment. */
function namedBlocks(page: string) {
  const blocks: { file: string; code: string }[] = [];
  void marked.walkTokens(marked.lexer(fs.readFileSync(path.join(root, page), "utf8")), (token) => {
    const { type, lang, text } = token as Tokens.Code;
    const file =
      type === "code" && (lang === "js" || lang === "ts") && /^\/\/ ([\w./-]+\.[cm]?[jt]s)\b/.exec(text)?.[1];
    if (file) blocks.push({ file, code: text });
  });
  return blocks;
}

const configs = pages.flatMap((page) => {
  const blocks = namedBlocks(page);
  const others = blocks.filter(({ file }) => !file.startsWith("webpack.config."));
  const pageFiles = Object.fromEntries(others.map(({ file, code }) => [file, code]));
  return blocks
    .filter((block) => !others.includes(block))
    .map(({ file, code }, index) => ({ title: `${page} #${index + 1}`, file, code, pageFiles }));
});

/** Makes the packages available under their old names, and as `loadwright/<name>`. */
function linkOtherNames(project: Project) {
  fs.mkdirSync(project.path("node_modules"));
  for (const { name, dir } of [...packages, { name: "loadwright", dir: root }]) {
    fs.symlinkSync(dir, project.path(`node_modules/${name}`), "junction");
  }
}

function loadersOf(rule: string | Rule): string[] {
  if (typeof rule === "string") return [rule];
  return [rule.loader ?? [], rule.use ?? []].flat().flatMap(loadersOf);
}

/** A template and a translation are functions, which give their text when called. */
function rendered(key: string, value: unknown) {
  return typeof value === "function" && /^(default|message|s\d+)$/.test(key) ? value({}) : value;
}

/** All that the page gets, with data URIs decoded. Lazy styles are put to use first. */
async function delivered(result: BuildResult): Promise<string> {
  const { exports, document } = await result.runInDom<Record<string, { default?: { use?: () => void } }>>();
  for (const sample of Object.values(exports)) sample.default?.use?.();
  const files = result.assets.filter((name) => !/\.(js|map)$/.test(name)).map(result.text);
  const all = [JSON.stringify(exports, rendered), document.head.innerHTML, ...files].join("\n");
  return all.replace(/;base64,([\w+/=]+)/g, (_, data: string) => atob(data));
}

function asCommonJs(code: string) {
  const options = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, esModuleInterop: true };
  return `${ts.transpile(code, options)}\nmodule.exports = exports.default;`;
}

const CALLBACKS = `
import type { LoaderContext } from "BUNDLER";
type Context = LoaderContext<{}>;
export const css: import("@loadwright/css-loader").Options = { modules: { getLocalIdent: (c: Context) => c.resourcePath } };
export const html: import("@loadwright/html-loader").Options = { preprocessor: (text: string, c: Context) => text + c.mode };
export const less: import("@loadwright/less-loader").Options = { lessOptions: (c: Context) => ({ paths: [c.rootContext] }) };
export const sass: import("@loadwright/sass-loader").Options = {
  sassOptions: (c: Context) => ({ loadPaths: [c.rootContext] }),
  additionalData: (text: string, c: Context) => text + c.mode,
};
export const postcss: import("@loadwright/postcss-loader").Options = { postcssOptions: (c: Context) => ({ config: c.rootContext }) };
export const text: import("@loadwright/text-replace-loader").Options = { search: "a", replace(this: Context) { return this.resource; } };
// @ts-expect-error
export const wrong: import("@loadwright/css-loader").Options = { modules: { getLocalIdent: (c: number) => String(c) } };
`;

it("type-checks the typed configs, and callbacks that take either bundler's LoaderContext", () => {
  const typed = configs.filter(({ file }) => file.endsWith(".ts")).map(({ code }) => code);
  expect(typed).not.toEqual([]);
  const sources = [...typed, ...["webpack", "@rspack/core"].map((name) => CALLBACKS.replace("BUNDLER", name))];
  const files = Object.fromEntries(sources.map((code, index) => [`config-${index}.mts`, code]));
  const project = bundlers(import.meta.url)[0]!.createProject(files);
  const program = ts.createProgram(
    Object.keys(files).map((name) => project.path(name)),
    {
      strict: true,
      skipLibCheck: true,
      module: ts.ModuleKind.NodeNext,
      types: ["node"],
      typeRoots: [path.join(root, "checks/node_modules/@types")],
    },
  );
  expect(
    ts.getPreEmitDiagnostics(program).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  ).toEqual([]);
});

it("finds a config in the README of every loader and plugin", () => {
  const without = packages.filter(({ name }) => !configs.some(({ title }) => title.startsWith(`packages/${name}/`)));
  expect(without.map(({ name }) => name)).toEqual(["loader-test", "swap"]);
});

describe.each(bundlers(import.meta.url))("$name", ({ build, createProject }) => {
  it.each(configs)("builds with $title", async ({ file: name, code, pageFiles }) => {
    const project = createProject({
      ...pageFiles,
      "package.json": '{ "name": "docs" }',
      "tsconfig.json": JSON.stringify({
        compilerOptions: { target: "es2020", types: [], skipLibCheck: true },
        include: ["src"],
      }),
      "webpack.config.js": name.endsWith(".ts") ? asCommonJs(code) : code,
    });
    linkOtherNames(project);
    const require = createRequire(project.path("webpack.config.js"));
    const config = require("./webpack.config.js") as Config & { module?: { rules?: Rule[] }; plugins?: object[] };

    const rules = (config.module?.rules ?? []).flatMap(
      (rule) => rule.oneOf?.map((one) => ({ test: rule.test, ...one })) ?? rule,
    );
    const fits = (rule: Rule, file: string) => rule.test?.test(file) ?? false;
    const unused = rules.filter((rule) => rule.test && !SAMPLES.some(({ file }) => fits(rule, file)));
    expect(unused, "rules that match nothing in doc-samples.ts").toEqual([]);
    const samples = SAMPLES.filter(({ file }) => file.endsWith(".js") || rules.some((rule) => fits(rule, file)));
    const scene = /\bscene: "(\w+)"/.exec(code)?.[1];
    project.write({
      ...Object.fromEntries(samples.map(({ file, content }) => [file, content])),
      "src/index.js": samples.map(({ file }, index) => `export * as s${index} from "../${file}";`).join("\n"),
    });
    if (scene) {
      // Only the variant has the mark.
      project.write({ [`src/sample-js.${scene}.js`]: project.read("src/sample-js.js"), "src/sample-js.js": "" });
    }

    let identifiers = "";
    type Stats = { compilation: { modules: Iterable<{ identifier(): string }> } };
    function recordModules(compiler: { hooks: { done: { tap(name: string, run: (stats: Stats) => void): void } } }) {
      compiler.hooks.done.tap("record", ({ compilation }) => {
        identifiers = [...compilation.modules].map((module) => module.identifier()).join("\n");
      });
    }
    // The harness reads the exports through a library of its own.
    const { library: _library, ...output } = (config.output ?? {}) as { library?: unknown };
    const plugins = [...(config.plugins ?? []), recordModules];
    const result = await build({ project, config: { ...config, output, entry: "./src/index.js", plugins } });

    expect([...result.errors, ...result.warnings]).toEqual([]);
    for (const loader of rules.flatMap(loadersOf)) expect(identifiers).toContain(require.resolve(loader));
    const page = await delivered(result);
    for (const { mark } of samples) expect(page).toContain(mark);
  });
});
