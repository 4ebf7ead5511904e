const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.css$/,
        use: [
          "@loadwright/style-loader",
          {
            loader: "@loadwright/css-loader",
            options: { url: { onMissing: "warn" } },
          },
        ],
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
