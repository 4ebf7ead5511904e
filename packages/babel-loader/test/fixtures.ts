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
