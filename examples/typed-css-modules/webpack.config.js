const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  entry: "./src/index.ts",
  module: {
    rules: [
      {
        test: /\.module\.css$/,
        use: [
          "@loadwright/style-loader",
          {
            loader: "@loadwright/css-loader",
            options: {
              modules: {
                types: true,
                localIdentName: "[local]_[hash:base64:5]",
              },
            },
          },
        ],
      },
      {
        test: /\.ts$/,
        loader: "@loadwright/babel-loader",
        options: { presets: ["@babel/preset-typescript"] },
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
