import { kind, option, type Resolved } from "../options/option-schema.ts";

export type PathFunction = (name: string, resourcePath: string, context: string) => string;

const pathKind = kind.either(kind.string, kind.func<PathFunction>("(name, resourcePath, context) => string"));

/** The options of file-loader, which url-loader takes as well for the files that it does not inline. */
export const fileFields = {
  name: option(
    kind.either(
      kind.string,
      kind.func<(resourcePath: string, resourceQuery: string | undefined) => string>(
        "(resourcePath, resourceQuery) => string",
      ),
    ),
    "The template for the emitted file's name.",
    { default: "[contenthash].[ext]" },
  ),
  outputPath: option(
    pathKind,
    "A folder inside the output folder, or a function that gives the file's whole path in it.",
  ),
  publicPath: option(pathKind, "What the URL has before the name, or a function that gives the whole URL.", {
    defaultText: "the bundler's public path, then `outputPath`",
  }),
  postTransformPublicPath: option(
    kind.func<(code: string) => string>("(code) => string"),
    "Rewrites the JavaScript expression that gives the URL.",
  ),
  context: option(kind.string, "The folder that `[path]` starts from.", { defaultText: "the bundler's `context`" }),
  emitFile: option(kind.boolean, "Write the file. A server build that needs only the URL turns this off.", {
    default: true,
  }),
  regExp: option(
    kind.either(kind.string, kind.regExp),
    "Matched against the file's absolute path; its groups fill `[1]`, `[2]` and so on.",
  ),
  esModule: option(kind.boolean, "Generate an ES module rather than CommonJS.", { default: true }),
};

export type FileOptions = Resolved<typeof fileFields>;
