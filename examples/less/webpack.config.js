const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.less$/,
        use: [
          "@loadwright/style-loader",
          "@loadwright/css-loader",
          {
            loader: "@loadwright/less-loader",
            options: {
              lessOptions: {
                modifyVars: { brand: "#0f766e" },
              },
            },
          },
        ],
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
