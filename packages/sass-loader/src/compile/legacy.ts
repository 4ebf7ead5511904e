import path from "node:path";
import { pathToFileURL } from "node:url";
import {
  createQueue,
  normalizeMap,
  perProcess,
  type LoaderContext,
  type SourceMap,
  type StylesheetEntry,
} from "@loadwright/loader-kit";
import { ImportAnswers } from "../imports/import-answers.ts";
import { legacyImporter } from "../imports/legacy-importer.ts";
import { lookAhead } from "../imports/look-ahead.ts";
import { describeCompilerCrash, describeLegacyFailure, isLegacyException } from "../messages/failures.ts";
import { recordingLogger, reportLog, type LogEvent } from "../messages/log.ts";
import type { Sources } from "../messages/places.ts";
import type { LegacyCallback, LegacySassOptions, LoaderOptions } from "../options.ts";
import { entryFile } from "../settings/entry-file.ts";
import type { LegacySettings } from "../settings/settings.ts";
import type { Compiled } from "./compiled.ts";
import type { LegacySass, RenderResult, Sass } from "./implementation.ts";
import { UserCallbacks } from "./user-callbacks.ts";

/** node-sass holds a thread of Node's pool while an importer works, and the bundler's resolver needs one for itself. */
const nodeSassQueue = perProcess(() => createQueue(Math.max((Number(process.env.UV_THREADPOOL_SIZE) || 4) - 1, 1)));

function render(sass: Sass & LegacySass, options: object): Promise<RenderResult> {
  const start = (): Promise<RenderResult> =>
    new Promise((resolve, reject) =>
      sass.render(options, (error, result) => (error ? reject(error) : resolve(result))),
    );
  return sass.info?.startsWith("node-sass") ? nodeSassQueue()(start) : start();
}

function guarded(loader: LoaderContext, options: LegacySassOptions, callbacks: UserCallbacks): LegacySassOptions {
  const guard = (culprit: string, call: LegacyCallback): LegacyCallback =>
    function (this: object, ...parameters) {
      try {
        return call.apply({ ...this, webpackLoaderContext: loader } as never, parameters);
      } catch (error) {
        return callbacks.fail(culprit, error);
      }
    };
  const functions = Object.entries(options.functions ?? {});
  return {
    ...options,
    importer: [options.importer ?? []].flat().map((one) => guard('the "sassOptions.importer" function', one)),
    functions: Object.fromEntries(functions.map(([name, one]) => [name, guard(`the Sass function "${name}"`, one)])),
  };
}

/** The map's sources are URLs from the folder of `outFile`. */
function mapOf({ map }: RenderResult, outFile: string, entry: string): SourceMap | undefined {
  if (!map) return undefined;
  const { sourceRoot: _root, ...parsed } = JSON.parse(map.toString()) as SourceMap;
  const base = pathToFileURL(outFile).href;
  const sources = parsed.sources.map((source) => {
    if (source === "stdin") return entry;
    return path.isAbsolute(source) || !URL.canParse(source, base) ? source : new URL(source, base).href;
  });
  return normalizeMap({ ...parsed, sources }, entry);
}

export async function compileLegacy(
  loader: LoaderContext,
  entry: StylesheetEntry,
  { webpackImporter, warnRuleAsWarning }: LoaderOptions,
  { sass, options: given, wantsMap }: LegacySettings,
): Promise<Compiled> {
  const file = entryFile(loader);
  const sources: Sources = { entry, texts: new Map(), files: [] };
  const callbacks = new UserCallbacks();
  const { includePaths = [] } = given;
  const users = guarded(loader, given, callbacks);
  const importer = [users.importer ?? [], webpackImporter ? legacyImporter(loader, includePaths) : []].flat();
  // With an empty text, Sass would read the file instead.
  const options = { ...users, importer, file, data: entry.text || "\n" };
  const outFile = path.join(loader.rootContext, "style.css");
  const withMap = { sourceMap: true, outFile, sourceMapContents: true, omitSourceMapUrl: true, sourceMapEmbed: false };

  // With no importer of ours, nothing else shows where Sass looked.
  if (!webpackImporter) await lookAhead(loader, undefined, entry.text, includePaths);

  const log: LogEvent[] = [];
  const report = (): void => reportLog(loader, log, sources, warnRuleAsWarning, given);
  const result = await render(sass, { ...options, ...(wantsMap && withMap), logger: recordingLogger(log) }).catch(
    async (error: unknown) => {
      // Sass does not say which files it has read when it fails.
      const answers = webpackImporter ? new ImportAnswers(loader, includePaths) : undefined;
      await lookAhead(loader, answers, entry.text, includePaths);
      if (!isLegacyException(error)) throw describeCompilerCrash(loader, error);
      report();
      throw describeLegacyFailure(loader, error, sources, { crash: callbacks.crash });
    },
  );

  const included = result.stats.includedFiles.filter((one) => path.isAbsolute(one)).map((one) => path.normalize(one));
  sources.files = included.filter((one) => one !== file);
  report();
  const usersMapFile = typeof given.sourceMap === "string" ? given.sourceMap : given.outFile;
  return {
    // Sass before 1.39 has no `charset` option.
    css: result.css.toString().replace(given.charset ? /^/ : /^\ufeff/, ""),
    files: sources.files,
    map: mapOf(result, wantsMap ? outFile : (usersMapFile ?? outFile), file),
    async mapped() {
      const again = { ...options, ...withMap, outputStyle: "expanded", linefeed: "lf", logger: recordingLogger([]) };
      const mapped = await render(sass, again);
      return { css: mapped.css.toString(), map: mapOf(mapped, outFile, file)! };
    },
  };
}
