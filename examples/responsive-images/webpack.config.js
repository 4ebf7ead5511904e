const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.(jpg|svg)$/,
        loader: "@loadwright/image-loader",
        options: { name: "[name]-[width].[ext]" },
      },
      {
        test: /\.css$/,
        use: ["@loadwright/style-loader", "@loadwright/css-loader"],
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
