export const OURS = "@loadwright/postcss-loader";

/** The source of a plugin that appends the rule `.<name> {}`. */
export const marker = (name: string) => `(root) => void root.append({ selector: ".${name}" })`;

/** A plugin module that appends a rule named by its `name` option. */
export const MARK_PLUGIN = `
  module.exports = ({ name = "unnamed" } = {}) => ({
    postcssPlugin: "mark",
    Once: (root) => void root.append({ selector: "." + name }),
  });
  module.exports.postcss = true;`;

/** A build whose default export is the text that the loader made of a.css. */
export function project(files = {}, options?, { loader = OURS, before = [], config = {} } = {}) {
  return {
    files: {
      "index.js": 'export { default } from "./a.css";',
      "a.css": "a { top: 0 }",
      "mark.js": MARK_PLUGIN,
      ...files,
    },
    rules: [{ test: /\.(css|sss|style\.js)$/i, type: "asset/source", use: [...before, { loader, options }] }],
    config,
  };
}

export const cssOf = async (result) => (await (await result).run()).default;
export const marksOf = async (result) => [...(await cssOf(result)).matchAll(/\.([\w-]+) ?\{/g)].map(([, name]) => name);
