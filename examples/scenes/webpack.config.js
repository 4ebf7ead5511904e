const {
  SceneResolvePlugin,
} = require("@loadwright/scene-resolve-plugin");
const HtmlWebpackPlugin = require("html-webpack-plugin");

// `npm run build -- --env scene=orchard` builds the other brand.
module.exports = ({ scene = "harbour" }) => ({
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.css$/,
        use: ["@loadwright/style-loader", "@loadwright/css-loader"],
      },
      {
        test: /\.svg$/,
        loader: "@loadwright/url-loader",
      },
    ],
  },
  plugins: [
    // "./logo.svg" now means "./logo.<scene>.svg", if there is one.
    new SceneResolvePlugin({ scene }),
    new HtmlWebpackPlugin({ template: "src/index.html" }),
  ],
});
