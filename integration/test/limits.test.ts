import fs from "node:fs";
import { getHeapStatistics } from "node:v8";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { ours } from "./setup.ts";

const DEPTH = 20_000;
const nest = (open, inner, close) => open.repeat(DEPTH) + inner + close.repeat(DEPTH);
const BLOCKS = nest("a{", "top:0", "}");

const TEXT_LOADERS = [
  ["raw", "a.txt", 32],
  ["text-replace", "a.txt", 32, { search: "a", replace: "b" }],
  ["strip-comments", "a.css", 16],
  ["css", "a.css", 32],
  ["postcss", "a.css", 16],
  ["sass", "a.scss", 8],
  ["less", "a.less", 16],
  ["babel", "a.js", 16],
  ["html", "a.html", 16],
  ["markdown", "a.md", 12],
];

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const build = (project, file, loader) =>
    bundler.build({
      project,
      files: { "index.js": `import "./${file}";` },
      rules: [{ test: /[\\/]a\.[\w.]+$/, type: "javascript/auto", use: [loader] }],
    });

  it.for(TEXT_LOADERS)("refuses a file past its limit in %s-loader", async ([name, file, megabytes, options]) => {
    const loader = ours(name, options);
    const project = bundler.createProject({ [file]: "" });
    fs.truncateSync(project.path(file), megabytes * 2 ** 20 + 1);
    const { errors } = await build(project, file, loader);
    expect(errors).toEqual([expect.stringContaining(`${file} is larger than ${megabytes} MB`)]);
  });

  it.each([
    ["less", "a.less", 1_200_000],
    ["babel", "a.js", 1_600_000],
    ["postcss", "a.css", 4_000_000],
  ])("refuses too many tokens in %s-loader", async (name, file, perTwoGb) => {
    const limit = perTwoGb * Math.max(1, Math.floor(getHeapStatistics().heap_size_limit / 2 ** 31));
    const { errors } = await build(bundler.createProject({ [file]: "~".repeat(limit + 1) }), file, ours(name));
    expect(errors).toEqual([expect.stringContaining(`${file} has more than ${limit.toLocaleString("en")} tokens`)]);
  });

  it.each([
    ["css", "a.css", BLOCKS, ours("css")],
    ["css", "a.module.css", nest(":is(", ".a", ")") + "{}", ours("css")],
    ["sass", "a.scss", BLOCKS, ours("sass")],
    ["sass", "a.scss", `a{top:${nest("(", "1", ")")}}`, ours("sass")],
    ["less", "a.less", BLOCKS, ours("less")],
    ["babel", "a.js", nest("[", "", "]"), ours("babel")],
    ["strip-comments", "a.js", "/* a */" + nest("[", "", "]"), ours("strip-comments")],
    ["strip-comments", "a.scss", "/* a */" + nest('"#{', "", '}"'), ours("strip-comments")],
    ["markdown", "a.md", "> ".repeat(DEPTH) + "a", ours("markdown")],
  ])("refuses deep nesting in %s-loader: %s", async (_, file, text, loader) => {
    // sass-embedded passes on a page of Dart's stack for each overflow.
    const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);
    onTestFinished(() => stderr.mockRestore());
    const { errors } = await build(bundler.createProject({ [file]: text }), file, loader);
    expect(errors, errors.join().slice(0, 400)).toEqual([expect.stringMatching(new RegExp(`${file}.* nest`))]);
    expect(errors[0]).not.toMatch(/^\s+at /m);
  });

  it.each([
    ["postcss", "a.css", BLOCKS, [ours("raw"), ours("postcss", { postcssOptions: { plugins: [] } })]],
    ["html", "a.html", nest("<div>", "a", "</div>"), [ours("html")]],
  ])("needs no nesting limit in %s-loader", async (_, file, text, use) => {
    const files = { "index.js": `export { default } from "./${file}";`, [file]: text };
    const result = await bundler.build({ files, rules: [{ test: /\.(?:css|html)$/, use }] });
    expect((await result.run()).default === text).toBe(true);
  });
});
