// Copied into a project and run there, so that everything resolves as it does for a user.
const path = require("node:path");

/** @type {import("webpack").Configuration} */
const config = require(path.resolve("webpack.config.js"));
/** @type {typeof import("webpack") & { rspack?: typeof import("webpack") }} */
const bundler = require(process.argv[2] ?? "webpack");
const output = { publicPath: "/", library: { type: "var", name: "fixture" } };

(bundler.rspack ?? bundler)({ mode: "development", devtool: false, output, ...config }, (error, stats) => {
  if (!stats) throw error;
  const {
    errors = [],
    warnings = [],
    modules = [],
  } = stats.toJson({
    errors: true,
    warnings: true,
    modules: true,
    modulesSpace: Infinity,
  });
  const problems = [...errors, ...warnings].map(({ message }) => message);
  console.log(JSON.stringify({ problems, modules: modules.map(({ name }) => name) }));
});
