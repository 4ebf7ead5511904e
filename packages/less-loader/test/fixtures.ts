export const OURS = "@loadwright/less-loader";
export const rule = (name) => `.${name}{a:b}`;

export function asText(files, options?, loader = OURS, config?) {
  return {
    files: { "index.js": `export { default } from ${JSON.stringify(`./${Object.keys(files)[0]}`)};`, ...files },
    config: (project) => ({
      resolve: { alias: { "@": project.path("aliased") } },
      module: {
        rules: [
          {
            test: /\.less$/i,
            type: "asset/source",
            loader,
            options: typeof options === "function" ? options(project) : options,
          },
        ],
      },
      ...config?.(project),
    }),
  };
}
export const textOf = async (result) => (await (await result).run()).default;
export const squeezed = async (result) => (await textOf(result)).replace(/\s|;(?=\s*})/g, "");
