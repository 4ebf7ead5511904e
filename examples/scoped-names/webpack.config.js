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
          test: /\.module\.css$/,
          use: [
            env.extract
              ? Extract.loader
              : "@loadwright/style-loader",
            {
              loader: "@loadwright/css-loader",
              options: {
                modules: {
                  scope: true,
                  localIdentName: "[local]_[hash:4]",
                },
              },
            },
          ],
        },
      ],
    },
    plugins: [
      new HtmlWebpackPlugin({ template: "src/index.html" }),
      env.extract && new Extract(),
    ],
  };
};
