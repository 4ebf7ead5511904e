const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  entry: {},
  module: {
    rules: [
      {
        test: /\.html$/,
        loader: "@loadwright/html-loader",
        options: {
          minimize: true,
          sources: {
            list: [
              "...",
              { attribute: "style", type: "css" },
              { tag: "style", type: "css" },
            ],
          },
        },
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
