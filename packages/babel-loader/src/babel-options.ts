import type { LoaderContext, SourceMap } from "@loadwright/loader-kit";
import type { BabelOptions } from "./babel-types.ts";
import { optionsSchema, type Options } from "./options.ts";

/** The loader's options without its own, and with what Babel has to know about the file and the bundler. */
export function babelOptionsFor(loader: LoaderContext, options: Options, map: SourceMap | undefined): BabelOptions {
  const { sourceMap, ...written } = options;
  for (const name in optionsSchema.fields) delete written[name];
  return {
    ...written,
    filename: loader.resourcePath,
    sourceFileName: loader.resourcePath,
    inputSourceMap: map ?? written.inputSourceMap,
    sourceMaps: written.sourceMaps ?? (sourceMap as BabelOptions["sourceMaps"]) ?? loader.sourceMap,
    caller: {
      // Presets and configs recognise a bundler by this name.
      name: "babel-loader",
      target: loader.target,
      supportsStaticESM: true,
      supportsDynamicImport: true,
      supportsTopLevelAwait: true,
      ...written.caller,
    },
  };
}
