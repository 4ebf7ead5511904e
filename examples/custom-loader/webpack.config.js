const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.palette$/,
        use: [
          "@loadwright/style-loader",
          "@loadwright/css-loader",
          {
            loader: require.resolve("./palette-loader.js"),
            options: { prefix: "brand" },
          },
        ],
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
