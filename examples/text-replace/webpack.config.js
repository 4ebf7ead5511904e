const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  module: {
    rules: [
      {
        test: /\.txt$/,
        use: [
          "@loadwright/raw-loader",
          {
            loader: "@loadwright/text-replace-loader",
            options: {
              values: {
                "[product]": "Waymark",
                "[version]": "2.4.0",
                "[price]": "$5",
              },
            },
          },
        ],
      },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
};
