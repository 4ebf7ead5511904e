const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.hbs$/,
        loader: "@loadwright/handlebars-loader",
        options: {
          helperDirs: ["src/helpers"],
          inlineRequires: /\.svg$/,
        },
      },
      { test: /\.svg$/, type: "asset/resource" },
    ],
  },
  plugins: [
    new HtmlWebpackPlugin({
      template: "src/index.hbs",
      templateParameters: {
        drinks: [
          { name: "Green tea", cents: 320 },
          { name: "Milk & honey", cents: 280 },
        ],
      },
    }),
  ],
};
