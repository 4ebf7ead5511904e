const HtmlWebpackPlugin = require("html-webpack-plugin");
const hljs = require("highlight.js/lib/common");

module.exports = {
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.md$/,
        loader: "@loadwright/markdown-loader",
        options: {
          highlight: (code, language) =>
            hljs.getLanguage(language) &&
            hljs.highlight(code, { language }).value,
        },
      },
      {
        test: /\.css$/,
        use: ["@loadwright/style-loader", "@loadwright/css-loader"],
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
