import { fileURLToPath } from "node:url";
import { normalizeMap, type LoaderContext, type SourceMap, type StylesheetEntry } from "@loadwright/loader-kit";
import type { CompileResult, FileImporter, StringOptions } from "sass";
import { bundlerImporter } from "./bundler-importer.ts";
import { describeCrash, describeFailure, recordingLogger, reportLog, type LogEvent, type Sources } from "./messages.ts";
import type { LoaderOptions, SassOptions } from "./options.ts";
import { withOwnReading } from "./reading-importer.ts";
import { compileShared, isSassException, loadSass, type Sass } from "./shared-compiler.ts";

export interface Compiled {
  css: string;
  /** The files that Sass loaded, the entry among them. */
  files: string[];
  map: SourceMap | undefined;
  /**
   * The CSS with a declaration per line and a map, compiled again if need be. In compressed output, Sass leaves out a
   * mapping whose line number is that of the one before, even if its file is another.
   */
  expanded: () => Promise<{ css: string; map: SourceMap }>;
}

type Attempt = (options: SassOptions) => CompileResult | Promise<CompileResult>;

const NOT_FOUND_BY_SASS: FileImporter<"sync"> = {
  findFileUrl() {
    throw new Error("This import needs the bundler's resolver.");
  },
};

/** The `sass` package is about twice as fast when it need not wait for anything. */
function compileWithoutWaiting(sass: Sass, text: string, options: SassOptions): CompileResult {
  const importers = options.importers?.length ? [NOT_FOUND_BY_SASS] : [];
  return sass.compileString(text, { ...options, importers } as StringOptions<"sync">);
}

export async function compile(
  loader: LoaderContext,
  entry: StylesheetEntry,
  options: LoaderOptions,
  given: SassOptions,
): Promise<Compiled> {
  const sass = await loadSass(loader, options.implementation);
  const importers = [...(given.importers ?? []), ...(options.webpackImporter ? [bundlerImporter(loader)] : [])];
  const sources: Sources = { entry, texts: new Map(), files: [] };

  // From the quickest way to the most thorough, which also has the last word on a failure.
  const shared: Attempt = (all) => compileShared(loader, sass, entry.text, all);
  const attempts: Attempt[] = [shared, (all) => shared(withOwnReading(loader, all, sources.texts))];
  if (sass.info?.startsWith("dart-sass") && !given.importers?.length && !given.importer && !given.functions) {
    attempts.unshift((all) => compileWithoutWaiting(sass, entry.text, all));
  }

  for (let index = 0; ; index++) {
    const attempt = attempts[index]!;
    const log: LogEvent[] = [];
    let result: CompileResult;
    try {
      result = await attempt({ ...given, importers, logger: recordingLogger(log) });
    } catch (error) {
      if (!isSassException(error)) throw describeCrash(loader, error);
      if (index < attempts.length - 1) continue;
      sources.files = [...sources.texts.keys()];
      reportLog(loader, log, sources, options.warnRuleAsWarning, given.logger);
      throw describeFailure(loader, error, sources);
    }

    sources.files = result.loadedUrls.filter((url) => url.protocol === "file:").map((url) => fileURLToPath(url));
    for (const file of sources.files) if (file !== loader.resourcePath) loader.addDependency(file);
    reportLog(loader, log, sources, options.warnRuleAsWarning, given.logger);
    const mapOf = ({ sourceMap }: CompileResult): SourceMap | undefined =>
      sourceMap && normalizeMap({ ...sourceMap, version: 3 }, loader.resourcePath);
    return {
      css: result.css,
      files: sources.files,
      map: mapOf(result),
      async expanded() {
        const again: SassOptions = {
          ...given,
          importers,
          logger: recordingLogger([]),
          sourceMap: true,
          style: "expanded",
        };
        const mapped = result.sourceMap && given.style === "expanded" ? result : await attempt(again);
        return { css: mapped.css, map: mapOf(mapped)! };
      },
    };
  }
}
