import { normalizeMap, type LoaderContext, type SourceMap, type StylesheetEntry } from "@loadwright/loader-kit";
import type { CompileResult, Exception } from "sass";
import { bundlerImporters } from "../imports/bundler-importer.ts";
import { directImporter } from "../imports/direct-importer.ts";
import { ImportAnswers } from "../imports/import-answers.ts";
import { lookAhead } from "../imports/look-ahead.ts";
import { withOwnReading } from "../imports/reading-importer.ts";
import { pathOfUrl } from "../imports/requests.ts";
import { describeCompilerCrash, describeFailure } from "../messages/failures.ts";
import { recordingLogger, reportLog } from "../messages/log.ts";
import type { Sources } from "../messages/places.ts";
import { logUnusedOptions } from "../messages/unused-options.ts";
import type { LoaderOptions, SassOptions } from "../options.ts";
import { entryFile } from "../settings/entry-file.ts";
import type { ModernSettings } from "../settings/settings.ts";
import { attempt, withImporters, type Outcome } from "./attempt.ts";
import type { Compiled } from "./compiled.ts";
import { isSassException, runsInOwnProcess, type ModernSass } from "./implementation.ts";
import { compileAlone, compileShared } from "./shared-compiler.ts";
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

/** Tries from the quickest strategy to the most thorough. */
async function compileWithFallbacks(
  loader: LoaderContext,
  settings: ModernSettings,
  options: SassOptions,
  sources: Sources,
  { webpackImporter, callbacks }: { webpackImporter: boolean; callbacks: UserCallbacks },
): Promise<Outcome> {
  const { sass, includePaths, replaced } = settings;
  const {
    entry: { text },
    texts,
  } = sources;
  const { loadPaths = [] } = options;
  const answers = new ImportAnswers(loader, includePaths);
  const bundler = webpackImporter ? bundlerImporters(loader, answers, texts, loadPaths) : undefined;
  const direct = bundler && runsInOwnProcess(sass) ? directImporter(loader, answers, loadPaths) : undefined;
  const waiting = (all: SassOptions, first?: SassOptions["importer"]): Promise<CompileResult> =>
    compileShared(loader, sass, text, withImporters(all, first, bundler?.waiting));
  const followImports = (): Promise<void> => lookAhead(loader, bundler && answers, text, loadPaths);

  const isSynchronous = isFasterWithoutWaiting(settings);
  // With no importer of ours, nothing else shows where Sass looked.
  const looksAhead = isSynchronous || !bundler;
  if (looksAhead) await followImports();
  let outcome = isSynchronous ? await compileWithoutWaiting(loader, text, settings, answers, bundler) : undefined;
  outcome ??= await attempt((all) => waiting(all, direct), options);
  if ("error" in outcome && !failureOf(outcome) && runsInOwnProcess(sass)) {
    // A stack overflow ends sass-embedded's process, and with it every file that was being compiled.
    callbacks.replay();
    if (replaced) {
      const onSass = { ...settings, sass: (await replaced()) as ModernSass };
      return compileWithFallbacks(loader, onSass, options, sources, { webpackImporter, callbacks });
    }
    outcome = await attempt((all) => compileAlone(loader, sass, text, withImporters(all, bundler?.waiting)), options);
  }
  if ("result" in outcome) return outcome;

  // Sass stops at the first error. The files after it must stay watched, or the bundler would keep their old text.
  if (!looksAhead) await followImports();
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
  const outcome = await compileWithFallbacks(loader, settings, options, sources, { webpackImporter, callbacks });
  const report = (): void => reportLog(loader, outcome.log, sources, warnRuleAsWarning, options);

  if ("error" in outcome) {
    if (!isSassException(outcome.error)) throw describeCompilerCrash(loader, outcome.error);
    sources.files = [...sources.texts.keys()];
    report();
    throw describeFailure(loader, outcome.error, sources, { crash: callbacks.crash, unusedOptions: settings.unused });
  }

  const { result, strategy } = outcome;
  sources.files = result.loadedUrls.flatMap((url) => pathOfUrl(url) ?? []).filter((file) => file !== entryFile(loader));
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
      const mapped = result.sourceMap && options.style === "expanded" ? result : await strategy(again);
      return { css: mapped.css, map: mapOf(mapped)! };
    },
  };
}
