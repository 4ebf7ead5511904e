const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.yaml$/,
        loader: "@loadwright/i18n-loader",
        options: { fallback: "en", timeZone: "UTC" },
      },
      {
        test: /\.css$/,
        use: ["@loadwright/style-loader", "@loadwright/css-loader"],
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
