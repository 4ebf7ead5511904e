export const OURS = "@loadwright/html-loader";

export const svg = (name) => `<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2" id="${name}"/>`;

/** A project whose entry exports a.html. Assets keep their names. */
export function page(html, { options = {}, loader = OURS, files = {}, rules = [], config = {} } = {}) {
  const images = Object.fromEntries(["a.svg", "b.svg", "c d.svg", "e,f.svg"].map((name) => [name, svg(name)]));
  return {
    files: { "index.js": 'import html from "./a.html"; export default html;', "a.html": html, ...images, ...files },
    rules: [{ test: /\.html$/i, loader, options }, ...rules],
    config: ({ dir }) => ({
      resolve: { roots: [dir], alias: { "@": dir } },
      ...config,
      output: { assetModuleFilename: "out/[name][ext][query]", ...config.output },
    }),
  };
}

/** The exported HTML of a build without warnings, with the test page's origin left out. */
export async function htmlOf(building) {
  const result = await building;
  if (result.warnings.length > 0) throw new Error(result.warnings.join("\n"));
  return (await result.runInDom()).exports.default.replaceAll("http://localhost", "");
}
