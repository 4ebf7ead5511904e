const HtmlWebpackPlugin = require("html-webpack-plugin");

// `npm run build -- --env extract` writes a CSS file in place of <style> tags.
module.exports = (env) => {
  const Extract = env.rspack
    ? require("@rspack/core").CssExtractRspackPlugin
    : require("mini-css-extract-plugin");

  return {
    mode: "development",
    devtool: false,
    module: {
      rules: [
        {
          test: /\.css$/,
          use: [
            env.extract
              ? Extract.loader
              : "@loadwright/style-loader",
            "@loadwright/css-loader",
          ],
        },
        {
          test: /\.(jpg|woff2)$/,
          loader: "@loadwright/file-loader",
          options: { name: "[name].[contenthash:8].[ext]" },
        },
        {
          test: /\.svg$/,
          loader: "@loadwright/url-loader",
          options: { limit: 4096 },
        },
        {
          test: /\.txt$/,
          loader: "@loadwright/raw-loader",
        },
      ],
    },
    plugins: [
      new HtmlWebpackPlugin({ template: "src/index.html" }),
      env.extract && new Extract(),
    ],
  };
};
