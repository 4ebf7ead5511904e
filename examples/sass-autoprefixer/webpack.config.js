const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.scss$/,
        use: [
          "@loadwright/style-loader",
          "@loadwright/css-loader",
          {
            loader: "@loadwright/postcss-loader",
            options: {
              postcssOptions: { plugins: ["autoprefixer"] },
            },
          },
          "@loadwright/sass-loader",
        ],
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
