const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.js$/,
        exclude: /node_modules/,
        use: [
          {
            loader: "@loadwright/babel-loader",
            options: {
              targets: "chrome 60",
              presets: ["@babel/preset-env"],
            },
          },
          "@loadwright/strip-comments-loader",
        ],
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
