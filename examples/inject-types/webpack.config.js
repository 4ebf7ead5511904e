const HtmlWebpackPlugin = require("html-webpack-plugin");
const path = require("node:path");

const injectTypes = [
  "styleTag",
  "singletonStyleTag",
  "autoStyleTag",
  "adoptedStyleSheet",
  "linkTag",
  "lazyStyleTag",
  "lazySingletonStyleTag",
  "lazyAutoStyleTag",
  "lazyAdoptedStyleSheet",
];

module.exports = {
  mode: "development",
  devtool: false,
  module: {
    rules: injectTypes.map((injectType) => ({
      // Each badge's stylesheet is named after its inject type.
      test: path.resolve(`src/badges/${injectType}.css`),
      use: [
        {
          loader: "@loadwright/style-loader",
          options: { injectType },
        },
        // A link needs a file's URL, and the others its CSS.
        injectType === "linkTag"
          ? "@loadwright/file-loader"
          : "@loadwright/css-loader",
      ],
    })),
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
