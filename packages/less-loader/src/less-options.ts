import { callOption, type LoaderContext } from "@loadwright/loader-kit";
import type { LessOptions } from "./less-types.ts";
import type { LoaderOptions } from "./options.ts";

/** Less writes into the map's options, so each render gets its own. An empty base path keeps the sources absolute. */
export function withSourceMap(options: LessOptions): LessOptions {
  return {
    ...options,
    sourceMap: { outputSourceFiles: true, disableSourcemapAnnotation: true, sourceMapBasepath: "" },
  };
}

export function lessOptionsFor(
  loader: LoaderContext,
  { lessOptions, sourceMap }: LoaderOptions,
  filename: string,
): LessOptions {
  const given = typeof lessOptions === "function" ? callOption("lessOptions", () => lessOptions(loader)) : lessOptions;
  const options: LessOptions = { relativeUrls: true, filename, ...given };
  if (sourceMap ?? loader.sourceMap) return withSourceMap(options);
  return { ...options, sourceMap: options.sourceMap && { ...(options.sourceMap as object) } };
}
