import { fileURLToPath } from "node:url";
import { normalizeMap, type LoaderContext, type SourceMap, type StylesheetEntry } from "@loadwright/loader-kit";
import type { CompileResult, Exception } from "sass";
import { bundlerImporters } from "../imports/bundler-importer.ts";
import { ImportAnswers } from "../imports/import-answers.ts";
import { lookAhead } from "../imports/look-ahead.ts";
import { withOwnReading } from "../imports/reading-importer.ts";
import { describeCompilerCrash, describeFailure } from "../messages/failures.ts";
import { recordingLogger, reportLog } from "../messages/log.ts";
import type { Sources } from "../messages/places.ts";
import { logUnusedOptions } from "../messages/unused-options.ts";
import type { LoaderOptions, SassOptions } from "../options.ts";
import type { ModernSettings } from "../settings/settings.ts";
import { attempt, withImporter, type Outcome, type Way } from "./attempt.ts";
import type { Compiled } from "./compiled.ts";
import { isSassException } from "./implementation.ts";
import { compileShared } from "./shared-compiler.ts";
import { UserCallbacks } from "./user-callbacks.ts";
import { compileWithoutWaiting, isFasterWithoutWaiting } from "./without-waiting.ts";

const failureOf = (outcome: Outcome): Exception | undefined =>
  "error" in outcome && isSassException(outcome.error) ? outcome.error : undefined;

function guarded(options: SassOptions, callbacks: UserCallbacks): SassOptions {
  const { functions, importer, importers = [] } = options;
  return {
    ...options,
    functions: callbacks.functions(functions),
    importer: importer && callbacks.importer("sassOptions.importer", importer),
    importers: importers.map((one, index) => callbacks.importer(`sassOptions.importers[${index}]`, one)),
  };
}

/** Tries from the quickest way to the most thorough. */
async function compileSomehow(
  loader: LoaderContext,
  settings: ModernSettings,
  options: SassOptions,
  { entry: { text }, texts }: Sources,
  { webpackImporter, callbacks }: { webpackImporter: boolean; callbacks: UserCallbacks },
): Promise<Outcome> {
  const { sass, includePaths } = settings;
  const answers = new ImportAnswers(loader, includePaths);
  const bundler = webpackImporter ? bundlerImporters(loader, answers, texts) : undefined;
  const waiting: Way = (all) => compileShared(loader, sass, text, withImporter(all, bundler?.waiting));

  let outcome: Outcome | undefined;
  if (isFasterWithoutWaiting(settings)) {
    if (bundler) await lookAhead(loader, answers, text, options.loadPaths ?? []);
    outcome = await compileWithoutWaiting(loader, text, settings, bundler);
  }
  outcome ??= await attempt(waiting, options);
  if (!failureOf(outcome)) return outcome;

  callbacks.replay();
  const thorough = await attempt((all) => waiting(withOwnReading(loader, all, texts)), options);
  // A framework's stand-in for Sass may not take such importers.
  return "result" in thorough || failureOf(thorough) ? thorough : outcome;
}

export async function compileModern(
  loader: LoaderContext,
  entry: StylesheetEntry,
  { webpackImporter, warnRuleAsWarning }: LoaderOptions,
  settings: ModernSettings,
): Promise<Compiled> {
  const sources: Sources = { entry, texts: new Map(), files: [] };
  const callbacks = new UserCallbacks();
  const options = guarded(settings.options, callbacks);
  const outcome = await compileSomehow(loader, settings, options, sources, { webpackImporter, callbacks });
  const report = (): void => reportLog(loader, outcome.log, sources, warnRuleAsWarning, options.logger);

  if ("error" in outcome) {
    if (!isSassException(outcome.error)) throw describeCompilerCrash(loader, outcome.error);
    sources.files = [...sources.texts.keys()];
    report();
    throw describeFailure(loader, outcome.error, sources, { crash: callbacks.crash, unusedOptions: settings.unused });
  }

  const { result, way } = outcome;
  const urls = result.loadedUrls.filter((url) => url.protocol === "file:" && url.href !== options.url?.href);
  sources.files = urls.map((url) => fileURLToPath(url));
  report();
  logUnusedOptions(loader, settings.unused);
  const mapOf = ({ sourceMap }: CompileResult): SourceMap | undefined =>
    sourceMap && normalizeMap({ ...sourceMap, version: 3 }, loader.resourcePath);
  return {
    css: result.css,
    files: sources.files,
    map: mapOf(result),
    async mapped() {
      callbacks.replay();
      const again: SassOptions = { ...options, logger: recordingLogger([]), sourceMap: true, style: "expanded" };
      const mapped = result.sourceMap && options.style === "expanded" ? result : await way(again);
      return { css: mapped.css, map: mapOf(mapped)! };
    },
  };
}
