import { isObject } from "../host/is-object.ts";
import { perCompilation } from "../host/lifetimes.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { compilerOptions, currentCompilation } from "../host/private-fields.ts";

const PLUGIN_NAME = /^(?:MiniCssExtractPlugin|CssExtractRspackPlugin|ExtractCssChunksPlugin)$/;
const PLUGIN_LOADER = /mini-css-extract-plugin|extract-css-chunks-webpack-plugin|cssExtractLoader/;

/** Frameworks subclass these plugins, or bundle them under minified names. Each names its loader in a static field. */
function isExtractionClass(one: unknown): boolean {
  if (typeof one !== "function") return false;
  const { name, loader } = one as { name: string; loader?: unknown };
  if (PLUGIN_NAME.test(name) || (typeof loader === "string" && PLUGIN_LOADER.test(loader))) return true;
  return isExtractionClass(Object.getPrototypeOf(one));
}

/** Whether the build has a plugin that extracts CSS. In a worker the plugins cannot be seen, so there it may have. */
export const mayBeExtracted: (loader: LoaderContext) => boolean = perCompilation((loader) => {
  if (!currentCompilation(loader)) return true;
  const { plugins = [] } = compilerOptions(loader);
  return plugins.some((plugin) => isObject(plugin) && isExtractionClass(plugin.constructor));
});
