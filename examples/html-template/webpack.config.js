const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.html$/,
        loader: "@loadwright/html-loader",
      },
      {
        test: /\.(jpg|svg)$/,
        loader: "@loadwright/file-loader",
        options: { name: "[name].[contenthash:8].[ext]" },
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
