const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = (env = {}) => ({
  mode: "development",
  devtool: false,
  entry: env.mistake ? "./src/mistake.ts" : "./src/index.ts",
  resolve: { extensions: [".ts", ".js"] },
  module: {
    rules: [
      {
        test: /\.ts$/,
        loader: "@loadwright/ts-loader",
        options: { engine: "swc" },
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
});
