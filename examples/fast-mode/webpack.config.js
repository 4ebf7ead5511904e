const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = (env = {}) => ({
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.js$/,
        exclude: /node_modules/,
        loader: "@loadwright/babel-loader",
        options: {
          engine: env.babel ? "babel" : "swc",
          targets: "ie 11",
          presets: ["@babel/preset-env"],
        },
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
});
