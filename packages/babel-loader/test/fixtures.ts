import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

export const OURS = "@loadwright/babel-loader";

/** The source of a plugin that appends its `word` option to every string that starts with "say". */
export const SAY_PLUGIN = `(api, { word = "nothing" }) => ({
  visitor: { StringLiteral: ({ node }) => void (node.value.startsWith("say") && (node.value += " " + word)) },
})`;

export const say = (word) => ({ plugins: [["./say.cjs", { word }]] });

/** A build with the fixture as Babel's working folder. */
export function project(files = {}, options = {}, { loader = OURS, config = {}, earlier = [], later = [] } = {}) {
  return {
    files: {
      "package.json": "{}",
      "index.js": 'export default "say";',
      "say.cjs": `module.exports = ${SAY_PLUGIN};`,
      ...files,
    },
    config: ({ dir }) => {
      const own = { cwd: dir, ...(typeof options === "function" ? options(dir) : options) };
      const rules = [{ test: /\.[jt]sx?$/, use: [...later, { loader, options: own }, ...earlier] }];
      return { target: "web", module: { rules }, ...config };
    },
  };
}

export const valueOf = async (result) => (await (await result).run()).default;

/** Installs Babel 8 and its preset-env in a project. */
export function withBabel8(home) {
  fs.mkdirSync(home.path("node_modules/@babel"), { recursive: true });
  for (const name of ["core", "preset-env"]) {
    const installed = path.dirname(createRequire(import.meta.url).resolve(`babel-${name}-8/package.json`));
    fs.symlinkSync(installed, home.path(`node_modules/@babel/${name}`), "junction");
  }
  return home;
}
