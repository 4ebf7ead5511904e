export const OURS = "@loadwright/markdown-loader";
export const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"/>';

/** A project whose entry re-exports a.md. Assets keep their names. */
export function project(
  markdown,
  { options = {}, loader = OURS, after = [], rule = {}, rules = [], config = {} } = {},
) {
  const entry = 'import * as all from "./a.md"; export default { ...all };';
  return {
    files: { "index.js": entry, "a.md": markdown, "dot.svg": SVG, "my dot.svg": SVG, "é.svg": SVG, "notes.txt": "" },
    rules: [{ test: /\.md$/, use: [...after, { loader, options }], ...rule }, ...rules],
    config: { output: { assetModuleFilename: "out/[name][ext]" }, ...config },
  };
}

/** What a.md exports in a build without warnings, and its HTML as a DOM. */
export async function exportsOf(building) {
  const result = await building;
  if (result.warnings.length > 0) throw new Error(result.warnings.join("\n"));
  const { exports, document } = await result.runInDom();
  document.body.innerHTML = exports.default.default;
  const all = (selector, read) => [...document.querySelectorAll(selector)].map(read);
  return { ...exports.default, html: exports.default.default.replaceAll("http://localhost", ""), document, all };
}
