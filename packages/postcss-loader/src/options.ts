import { isObject, kind, option, type Callback, type LoaderContext, type Written } from "@loadwright/loader-kit";
import type { Parser, ProcessOptions, Stringifier, Syntax } from "postcss";

/** A module's name or path, a plugin, either of them paired with options, or `{ name: options }`. */
export type PluginEntry = string | object | false | null | undefined;

export type PluginList = PluginEntry[] | Record<string, unknown>;

export interface PostcssOptions extends Omit<ProcessOptions, "parser" | "stringifier" | "syntax"> {
  /** A config file or a folder to search from, or `false` for no config file. */
  config?: boolean | string;
  plugins?: false | PluginList | Callback<[loader: LoaderContext], PluginList>;
  parser?: string | Parser | Syntax;
  stringifier?: string | Stringifier | Syntax;
  syntax?: string | Syntax;
}

const isPostcssOptions = (value: unknown): boolean =>
  isObject(value) && (!value.config || ["boolean", "string"].includes(typeof value.config));

export const optionsSchema = {
  packageName: "@loadwright/postcss-loader",
  fields: {
    postcssOptions: option(
      kind.either(
        kind.custom<PostcssOptions>("{ config?: boolean | string, plugins?, … }", isPostcssOptions),
        kind.func<Callback<[loader: LoaderContext], PostcssOptions | undefined>>("(loaderContext) => object"),
      ),
      "Plugins and PostCSS's own options, which override those of the config file.",
    ),
    execute: option(kind.boolean, "Run the file as CommonJS and give its exports to the parser, as postcss-js needs.", {
      default: false,
    }),
    sourceMap: option(kind.boolean, "Make a source map.", { defaultText: "follows `devtool`" }),
    implementation: option(
      kind.either(kind.string, kind.func()),
      "The PostCSS to use: the function itself, or a module's name, path or `file:` URL.",
      { defaultText: "the project's `postcss`" },
    ),
  },
};

export type Options = Written<typeof optionsSchema.fields>;
