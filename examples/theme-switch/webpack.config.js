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
            options: { injectType: "lazyStyleTag" },
          },
          "@loadwright/css-loader",
        ],
      },
      {
        test: /\.css$/,
        exclude: /\.theme\.css$/,
        use: ["@loadwright/style-loader", "@loadwright/css-loader"],
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
