const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.svg$/,
        loader: "@loadwright/svg-inline-loader",
        options: {
          idPrefix: true,
          classPrefix: true,
          optimize: true,
        },
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
