const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.css$/,
        use: ["@loadwright/style-loader", "@loadwright/css-loader"],
      },
      {
        test: /\.(jpg|svg)$/,
        loader: "@loadwright/url-loader",
        options: {
          limit: 2048,
          encoding: "auto",
          name: "media/[name].[contenthash:8].[ext]",
        },
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
