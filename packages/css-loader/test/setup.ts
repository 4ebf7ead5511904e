export const CSS = "@loadwright/css-loader";
export const STYLE = "@loadwright/style-loader";
export const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><rect width="2" height="2"/></svg>';

const ENTRY = 'const all = require("./a.css"); export const sheet = all.__esModule ? all : { default: all };';

/** Builds `a.css` with css-loader alone. */
export function buildSheet({ build }, files, options = {}, { loader = CSS, config = {}, rules = [] } = {}) {
  return build({
    files: { "index.js": ENTRY, ...(typeof files === "string" ? { "a.css": files } : files) },
    rules: [{ test: /\.css$/i, loader, options }, ...rules],
    config: { ...config, output: { assetModuleFilename: "[name][ext][query]", ...config.output } },
  });
}

/** What a built sheet exports: the list, its text, and the names. */
export async function exportsOf(result) {
  const { default: list, ...named } = (await result.runInDom()).exports.sheet;
  return { list, css: String(list), names: { ...(list?.locals ?? named) }, warnings: result.warnings };
}

export async function loadSheet(...parameters) {
  return exportsOf(await buildSheet(...parameters));
}

/** Builds many sheets at once, and gives the text and the names of each. */
export async function loadEach({ build }, sources, options) {
  const result = await build({
    files: {
      ...Object.fromEntries(sources.map((source, index) => [`${index}.css`, source])),
      "index.js": `export default [${sources.map((_, index) => `require("./${index}.css")`).join()}];`,
    },
    rules: [{ test: /\.css$/, loader: CSS, options }],
  });
  return (await result.run()).default.map(({ default: list, ...names }) => ({ css: String(list), names }));
}
