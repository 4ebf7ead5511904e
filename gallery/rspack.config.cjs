const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "production",
  devtool: false,
  entry: "./app/main.tsx",
  // It is served from this machine, so a quick start counts for more than size.
  optimization: { minimize: false },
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
      { test: /\.(svg|woff2)$/, loader: "@loadwright/file-loader" },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "app/index.html", minify: false })],
};
