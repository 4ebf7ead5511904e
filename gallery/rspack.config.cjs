const { experiments } = require("@rspack/core");
const hljs = require("highlight.js/lib/common");
const HtmlWebpackPlugin = require("html-webpack-plugin");

/** The module that app/assets.d.ts declares. Each doc is a chunk, which is fetched when it is opened. */
function docsModule(docs) {
  const entries = docs.map(
    (doc) => `{ ...${JSON.stringify(doc)}, load: () => import(${JSON.stringify(`../../${doc.file}`)}) }`,
  );
  return `export default [${entries.join(",\n")}];`;
}

const highlight = (code, language) =>
  hljs.getLanguage(language) ? hljs.highlight(code, { language }).value : undefined;

module.exports = ({ docs, minimize }) => ({
  mode: "production",
  devtool: false,
  entry: "./app/main.tsx",
  output: { filename: "app/[name].[contenthash:8].js" },
  // On this machine a quick start counts for more than size, so only the static site is minified.
  optimization: { minimize },
  performance: false,
  module: {
    rules: [
      {
        test: /\.tsx?$/,
        loader: "@loadwright/babel-loader",
        options: {
          presets: [
            "@babel/preset-typescript",
            ["@babel/preset-react", { runtime: "automatic", importSource: "preact" }],
          ],
        },
      },
      { test: /\.css$/, use: ["@loadwright/style-loader", "@loadwright/css-loader"] },
      { test: /\.html$/, loader: "@loadwright/html-loader", options: { minimize: false } },
      { test: /(\.md|LICENSE)$/, loader: "@loadwright/markdown-loader", options: { highlight, onMissing: "warn" } },
      { test: /\.(png|svg|woff2)$/, loader: "@loadwright/file-loader", options: { outputPath: "app" } },
    ],
  },
  plugins: [
    new experiments.VirtualModulesPlugin({ "app/docs.generated.js": docsModule(docs) }),
    new HtmlWebpackPlugin({ template: "app/index.html", minify: false }),
  ],
});
