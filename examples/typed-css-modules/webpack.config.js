const fs = require("node:fs");
const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = (env = {}) => ({
  mode: "development",
  devtool: false,
  entry: env.misspelt ? "./src/misspelt.ts" : "./src/index.ts",
  module: {
    rules: [
      {
        test: /\.module\.css$/,
        use: [
          "@loadwright/style-loader",
          {
            loader: "@loadwright/css-loader",
            options: {
              modules: {
                types: true,
                localIdentName: "[local]_[hash:base64:5]",
              },
            },
          },
        ],
      },
      { test: /\.ts$/, loader: "@loadwright/ts-loader" },
    ],
  },
  plugins: [
    new HtmlWebpackPlugin({
      template: "src/index.html",
      // Only so that the page can show the generated file.
      templateParameters: () => ({
        types: fs.readFileSync("src/plan.module.css.d.ts", "utf8"),
      }),
    }),
  ],
});
