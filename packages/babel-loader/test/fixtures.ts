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

function install(home, name, alias) {
  fs.mkdirSync(home.path("node_modules/@babel"), { recursive: true });
  const installed = path.dirname(createRequire(import.meta.url).resolve(`${alias}/package.json`));
  fs.symlinkSync(installed, home.path(`node_modules/@babel/${name}`), "junction");
}

/** Installs Babel 8 and its presets in a project. */
export function withBabel8(home) {
  for (const name of ["core", "preset-env", "preset-react", "preset-typescript"])
    install(home, name, `babel-${name}-8`);
  return home;
}

/** Installs Babel "7.12", "7.20" or "8" in a project, which has the latest Babel 7 otherwise. */
export function withBabel(version, home) {
  if (version !== "7") install(home, "core", `babel-core-${version}`);
  return home;
}

/** A build of four files that reach the loader at the same moment. */
export function startingTogether(options) {
  const names = ["a", "b", "c", "d"];
  const sideBySide = {
    "index.js": names.map((name) => `export * from "./${name}.js";`).join("\n"),
    ...Object.fromEntries(names.map((name) => [`${name}.js`, `export const ${name} = 1;`])),
    "together.cjs": `let go, count = 0; const all = new Promise((resolve) => (go = resolve));
      module.exports = async function (text) { if (this.resourcePath.endsWith("index.js")) return text; if (++count === 4) go(); await all; return text; };`,
  };
  return project(sideBySide, options, { earlier: ["./together.cjs"] });
}
