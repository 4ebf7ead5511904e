import { createRequire } from "node:module";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";

export const BUNDLER_PACKAGES = { webpack: "webpack", rspack: "@rspack/core" };

/** Builds the project in `dir` from its own webpack.config.js, as its bundler's command would, but into memory. */
export async function compile({ dir, bundler, env = {}, plugins = [], configFile = "webpack.config.js" }) {
  process.chdir(dir);
  const require = createRequire(path.join(dir, "package.json"));
  const api = require(BUNDLER_PACKAGES[bundler]);
  const loaded = require(`./${configFile}`);
  const exported = loaded.default ?? loaded;
  const config = await (typeof exported === "function" ? exported({ ...env, [bundler]: true }, {}) : exported);
  const compiler = (api.rspack ?? api)({ ...config, plugins: [...(config.plugins ?? []), ...plugins] });

  const files = new Map();
  compiler.hooks.shouldEmit.tap("Gallery", (compilation) => {
    for (const { name, source } of compilation.getAssets()) files.set(name.split("?")[0], Buffer.from(source.buffer()));
    return false;
  });
  try {
    const stats = await new Promise((resolve, reject) => {
      compiler.run((error, result) => (error ? reject(error) : resolve(result)));
    });
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    const plain = ({ message }) => stripVTControlCharacters(message).trimEnd();
    return {
      files,
      errors: errors.map(plain),
      warnings: warnings.map(plain),
      version: api.rspackVersion ?? api.version,
    };
  } finally {
    await new Promise((resolve) => compiler.close(resolve));
  }
}
