import path from "node:path";

export const OURS = "@loadwright/ts-loader";
export const INSTALLED = path.join(import.meta.dirname, "../node_modules");

export const tsconfig = (compilerOptions = {}, rest = {}) =>
  JSON.stringify({
    compilerOptions: {
      target: "es2020",
      module: "esnext",
      moduleResolution: "node",
      strict: true,
      types: [],
      lib: ["es2020"],
      ...compilerOptions,
    },
    exclude: ["node_modules", "dist"],
    ...rest,
  });

/** A build whose entry is index.ts. */
export function project(
  files = {},
  options = {},
  { loader = OURS, config = {}, later = [], earlier = [], rules = [] } = {},
) {
  return {
    files: { "package.json": "{}", "tsconfig.json": tsconfig(), "index.ts": "export default 1 as number;", ...files },
    config: (home) => ({
      entry: "./index.ts",
      resolve: { extensions: [".ts", ".tsx", ".js"] },
      module: {
        rules: [
          { test: /\.tsx?$/, use: [...later, { loader, options: { colors: false, ...options } }, ...earlier] },
          ...rules,
        ],
      },
      ...(typeof config === "function" ? config(home) : config),
    }),
  };
}

export async function valueOf(building) {
  const result = await building;
  return (await result.run()).default;
}

/** The type errors of a build, as `index.ts(1,7) TS2322`. */
export function problemsOf({ errors }) {
  const found = errors.map((message) => /(?: in .*?([\w.-]+\(\d+,\d+\)))?\s+(TS\d+):/.exec(message));
  return found.map((match, at) => (match ? match.slice(1).join(" ").trim() : errors[at])).toSorted();
}
