import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { expect } from "vitest";

export const require = createRequire(import.meta.url);

export const ours = (name, options?) => ({ loader: `@loadwright/${name}-loader`, ...(options && { options }) });
export const STYLE = "@loadwright/style-loader";
export const CSS = "@loadwright/css-loader";

/** An image whose width tells it from others. */
export const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`;

export const GREEN = "rgb(0, 128, 0)";
export const BLUE = "rgb(0, 0, 255)";

/** The loader that takes css-loader's result, and the plugins that it needs. */
export function delivery(bundler, how, pluginOptions?) {
  if (how === "injected") return { first: STYLE, plugins: [] };
  return { first: bundler.CssExtractPlugin.loader, plugins: [new bundler.CssExtractPlugin(pluginOptions)] };
}

export function expectClean(result) {
  const problems = [...result.errors, ...result.warnings];
  expect(problems, problems.join("\n")).toEqual([]);
}

/** The CSS of a build: what was extracted, then what its bundle injects. */
export async function cssOf(result) {
  const { document } = await result.runInDom();
  const extracted = result.assets.filter((name) => name.endsWith(".css")).map(result.text);
  return [...extracted, ...Array.from(document.querySelectorAll("style"), (tag) => tag.textContent)].join("\n");
}

export const urlsIn = (css) =>
  Array.from(css.matchAll(/url\((?:"((?:\\.|[^"])*)"|((?:\\.|[^)])*))\)/g), ([, quoted, bare]) =>
    (quoted ?? bare).replace(/\\(.)/g, "$1"),
  );

/** What a static server for the output folder would answer. */
export function served(result, url) {
  const { pathname } = new URL(url, "http://localhost/");
  return fs.readFileSync(path.join(result.project.outputDir, decodeURIComponent(pathname)), "utf8");
}

export const outputOf = (result) => Object.fromEntries(result.assets.map((name) => [name, result.text(name)]));

/** Loads the background image of an element in Chromium, and gives its width. */
export function backgroundWidth({ page }, selector) {
  return page.locator(selector).evaluate(async (element) => {
    const image = new Image();
    image.src = JSON.parse(getComputedStyle(element).backgroundImage.slice(4, -1));
    await image.decode();
    return image.naturalWidth;
  });
}

/** Copies our packages into a project, with their own dependencies linked. */
export function install(folder) {
  for (const name of Object.keys(require("../package.json").devDependencies).filter((one) =>
    /^@loadwright.*-loader$/.test(one),
  )) {
    const from = path.dirname(require.resolve(`${name}/package.json`));
    const to = path.join(folder, "node_modules", name);
    const published = require(`${name}/package.json`).files.map((pattern) => pattern.split("/")[0]);
    for (const part of [...published, "package.json"])
      fs.cpSync(path.join(from, part), path.join(to, part), { recursive: true });
    fs.symlinkSync(path.join(from, "node_modules"), path.join(to, "node_modules"), "junction");
  }
}

/** The `cache` option for a cache on disk, beside the project. */
export function persistentCache(bundler, { dir }) {
  const directory = path.join(dir, "../cache");
  return bundler.name === "webpack"
    ? { type: "filesystem", cacheDirectory: directory }
    : { type: "persistent", storage: { type: "filesystem", directory } };
}
