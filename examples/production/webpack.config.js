const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = (env) => {
  const Extract = env.rspack
    ? require("@rspack/core").CssExtractRspackPlugin
    : require("mini-css-extract-plugin");

  return {
    mode: "production",
    devtool: "source-map",
    output: { filename: "[name].[contenthash:8].js", clean: true },
    module: {
      rules: [
        {
          test: /\.css$/,
          use: [Extract.loader, "@loadwright/css-loader"],
        },
        {
          test: /\.jpg$/,
          loader: "@loadwright/file-loader",
          options: { name: "[name].[contenthash:8].[ext]" },
        },
      ],
    },
    plugins: [
      new Extract({ filename: "[name].[contenthash:8].css" }),
      new HtmlWebpackPlugin({ template: "src/index.html" }),
    ],
  };
};
