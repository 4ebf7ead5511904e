import path from "node:path";
import {
  defineLoader,
  normalizeMap,
  readOptions,
  readStylesheetEntry,
  retraceEntry,
  type LoaderContext,
  type SourceMap,
} from "@loadwright/loader-kit";
import { createFileManager } from "./file-manager.ts";
import type { FileManager, LessOptions, Plugin } from "./less-types.ts";
import { describeFailure, logListener, type Sources } from "./messages.ts";
import { optionsSchema, type LoaderOptions } from "./options.ts";
import { loadLess, renderInTurn } from "./render.ts";

export type { Options } from "./options.ts";
export const raw = true;

function lessOptionsFor(loader: LoaderContext, options: LoaderOptions, fileManager: FileManager): LessOptions {
  const given = (typeof options.lessOptions === "function" ? options.lessOptions(loader) : options.lessOptions) ?? {};
  const bridge: Plugin = {
    install(_, manager) {
      manager.webpackLoaderContext = loader;
      manager.addFileManager(fileManager);
    },
  };
  // Less writes into the map's options, so each file gets its own. An empty base path keeps the sources absolute.
  const usersMap = given.sourceMap && { ...(given.sourceMap as object) };
  const ourMap = { outputSourceFiles: true, disableSourcemapAnnotation: true, sourceMapBasepath: "" };
  return {
    relativeUrls: true,
    filename: loader.resourcePath,
    ...given,
    // Less asks the last file manager first, so the user's plugins come before ours.
    plugins: [bridge, ...(given.plugins ?? [])],
    sourceMap: (options.sourceMap ?? loader.sourceMap) ? ourMap : usersMap,
  };
}

/** Less passes on the `@charset` of a file that is by now decoded. The padding keeps the map's columns right. */
function declareUtf8(css: string): string {
  return css.replace(/^@charset "(?!utf-8")[^"]*";/i, (rule) => '@charset "UTF-8";'.padEnd(rule.length));
}

export default defineLoader(async (loader, input) => {
  const options = readOptions(loader, optionsSchema);
  const less = await loadLess(loader, options.implementation);
  const entry = await readStylesheetEntry(loader, input, options.additionalData);

  const sources: Sources = { entry, texts: new Map() };
  const fileManager = createFileManager(loader, less, options.webpackImporter, sources.texts);
  const listener = logListener(loader, sources, options.lessLogAsWarnOrErr);
  const { css, map, imports } = await renderInTurn(
    less,
    entry.text,
    lessOptionsFor(loader, options, fileManager),
    listener,
  ).catch((error: unknown) => Promise.reject(describeFailure(loader, sources, error)));
  // These include what a plugin's own file manager read.
  for (const file of imports)
    if (path.isAbsolute(file) && !file.startsWith("//")) loader.addDependency(path.normalize(file));

  if (!map) return { content: declareUtf8(css) };
  const normalized = normalizeMap(JSON.parse(map) as SourceMap, loader.resourcePath);
  return { content: declareUtf8(css), map: await retraceEntry(normalized, entry, loader.resourcePath) };
});
