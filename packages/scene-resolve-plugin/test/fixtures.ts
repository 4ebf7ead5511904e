import SceneResolvePlugin from "@loadwright/scene-resolve-plugin";

export const ACME_WEAPP = { scene: "acme", platform: "weapp" };

/** Modules that each export their own name. */
export const named = (...names) =>
  Object.fromEntries(names.map((name) => [name, `export default ${JSON.stringify(name)};`]));

export const importing = (request) => ({ "index.js": `export { default } from ${JSON.stringify(request)};` });

export function project(
  files,
  { options = ACME_WEAPP, rules = [], resolve = () => ({}), plugins = [], ...config } = {},
) {
  return {
    files,
    rules: [{ test: /\.tsx?$/, type: "javascript/auto" }, ...rules],
    config: ({ dir }) => ({
      resolve: { extensions: [".ts", ".tsx", ".js", ".json"], alias: { "@": `${dir}/src` }, ...resolve(dir) },
      plugins: [new SceneResolvePlugin(options), ...plugins],
      ...config,
    }),
  };
}

export const valueOf = async (result) => (await (await result).run()).default;
