export const OURS = "@loadwright/sass-loader";
export const TEXT_LOADER = "module.exports = (text) => `export default ${JSON.stringify(text)}`;";

/** Exports the CSS of each entry as text, by default through the published css-loader. */
export function asText(
  files,
  options?,
  { loader = OURS, reader = "css-loader", css = {}, config = {}, between = [] }: Record<string, unknown> = {},
) {
  const entry = Object.keys(files).find((name) => /\.s[ac]ss$/i.test(name));
  return {
    files: { "index.js": `export { default } from ${JSON.stringify(`./${entry}`)};`, ...files },
    config(project) {
      const given = (value) => (typeof value === "function" ? value(project) : value);
      const use = [
        { loader: reader, options: { exportType: "string", ...given(css) } },
        ...given(between),
        { loader, options: given(options) },
      ];
      return { ...given(config), module: { rules: [{ test: /\.s[ac]ss$/i, use }] } };
    },
  };
}

export async function textOf(result) {
  return (await (await result).runInDom()).exports.default;
}

/** CSS with no white space, to compare by content. */
export async function squeezed(result) {
  return (await textOf(result)).replace(/\s|;(?=\s*})/g, "");
}

export function extracted({ CssExtractPlugin }, loaders, config = {}) {
  return {
    plugins: [new CssExtractPlugin()],
    module: { rules: [{ test: /\.s?css$/, use: [CssExtractPlugin.loader, ...loaders] }] },
    ...config,
  };
}

/** A config that keeps the bundler's log, and a function that gives it after the build. */
export function withLog() {
  let text = "";
  const keep = ({ hooks }) =>
    hooks.done.tap("test", (stats) => (text = stats.toString({ all: false, logging: "warn" })));
  return { config: { plugins: [keep] }, log: () => text };
}
