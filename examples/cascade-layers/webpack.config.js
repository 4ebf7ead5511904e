const HtmlWebpackPlugin = require("html-webpack-plugin");

// `npm run build -- --env extract` writes CSS files in place of <style> tags.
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
              ? // Without this, an extracted CSS Module has only named exports.
                {
                  loader: Extract.loader,
                  options: { defaultExport: true },
                }
              : "@loadwright/style-loader",
            {
              loader: "@loadwright/css-loader",
              options: {
                layers: {
                  vendor: /[\\/]vendor[\\/][^\\/]+$/,
                  base: /base\.module\.css$/,
                  app: true,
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
