const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.theme\.css$/,
        use: [
          {
            loader: "@loadwright/style-loader",
            options: { ssr: true, injectType: "lazyStyleTag" },
          },
          "@loadwright/css-loader",
        ],
      },
      {
        test: /\.css$/,
        exclude: /\.theme\.css$/,
        use: [
          {
            loader: "@loadwright/style-loader",
            options: { ssr: true },
          },
          "@loadwright/css-loader",
        ],
      },
    ],
  },
  // The plugin runs render.js in Node, once. A server would call it for each request.
  plugins: [new HtmlWebpackPlugin({ template: "src/render.js" })],
};
