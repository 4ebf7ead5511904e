const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.shadow\.css$/,
        use: [
          {
            loader: "@loadwright/style-loader",
            options: { injectType: "lazyAdoptedStyleSheet" },
          },
          "@loadwright/css-loader",
        ],
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
