import path from "node:path";
import {
  defineLoader,
  Diagnostic,
  isObject,
  loadPeer,
  moduleFolder,
  normalizeMap,
  offerUrlOrigins,
  readOptions,
  type LoaderContext,
} from "@loadwright/loader-kit";
import { MAX_COMPILED_BYTES, readStylesheetEntry, retraceEntry } from "@loadwright/loader-kit";
import { withLostUrlsFixed, type SourceMap } from "@loadwright/loader-kit";
import { createFileManager } from "./file-manager.ts";
import { lessOptionsFor, withSourceMap } from "./less-options.ts";
import { refuseIfTooDense } from "./limits.ts";
import { describeFailure, logListener, type Sources } from "./messages.ts";
import { optionsSchema, type LoaderOptions } from "./options.ts";
import { render, type Job } from "./render.ts";
import type { Less } from "./less-types.ts";

export type { Options } from "./options.ts";
export const raw = true;

async function loadLess(loader: LoaderContext, implementation: LoaderOptions["implementation"]): Promise<Less> {
  const { packageName } = optionsSchema;
  const exported: unknown =
    typeof implementation === "object" ? implementation : await loadPeer(loader, packageName, implementation ?? "less");
  const found = isObject(exported) && isObject(exported.default) ? exported.default : exported;
  if (isObject(found) && typeof found.render === "function") return found as unknown as Less;
  throw new Diagnostic(`${packageName}: this "implementation" is not Less: it has no render function.`);
}

/** Less passes on the `@charset` of a file that is by now decoded. The padding keeps the map's columns right. */
function declareUtf8(css: string): string {
  return css.replace(/^@charset "(?!utf-8")[^"]*";/i, (rule) => '@charset "UTF-8";'.padEnd(rule.length));
}

/** Less names a file from the working folder if it came through a relative search path. */
function readMap(json: string, { file, texts }: Sources): SourceMap {
  const map = JSON.parse(json) as SourceMap;
  const sources = map.sources.map((source) => (texts.has(path.resolve(source)) ? path.resolve(source) : source));
  return normalizeMap({ ...map, sources }, file);
}

export default defineLoader(async (loader, input) => {
  const options = readOptions(loader, optionsSchema);
  const less = await loadLess(loader, options.implementation);
  const entry = await readStylesheetEntry(loader, input, options.additionalData, { maxBytes: MAX_COMPILED_BYTES });
  refuseIfTooDense(loader, loader.resourcePath, entry.text);
  // A data URI has no path, and its imports need a folder to start from.
  const file = path.isAbsolute(loader.resourcePath)
    ? loader.resourcePath
    : path.join(moduleFolder(loader), "stdin.less");

  const sources: Sources = { entry, file, texts: new Map() };
  const lessOptions = lessOptionsFor(loader, options, file);
  const job: Job = {
    loader,
    less,
    text: entry.text,
    fileManager: createFileManager(loader, less, options.webpackImporter, sources.texts),
    listener: logListener(loader, sources, options.lessLogAsWarnOrErr),
  };
  const { css, map, imports } = await render(job, lessOptions).catch((error: unknown) => {
    throw describeFailure(loader, sources, error);
  });
  // These include what a plugin's own file manager read.
  const imported = imports
    .filter((one) => path.isAbsolute(one) && !one.startsWith("//"))
    .map((one) => path.normalize(one));
  for (const one of imported) loader.addDependency(one);

  const meta = await offerUrlOrigins(loader, input.meta, {
    css,
    files: [...imported, ...sources.texts.keys()],
    async mapped() {
      const again = await render({ ...job, listener: {} }, withSourceMap(lessOptions));
      return { css: again.css, map: readMap(again.map!, sources) };
    },
  });
  return withLostUrlsFixed(loader, {
    content: declareUtf8(css),
    map: map ? await retraceEntry(readMap(map, sources), entry, file) : undefined,
    meta,
  });
});
