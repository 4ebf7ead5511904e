import { compilerOptions, decodeHtml, defineLoader, Diagnostic, diagnosticAtOffset } from "@loadwright/loader-kit";
import { displayPath, findHtmlAsset, linkHtmlAssets, messageOf, readOptions } from "@loadwright/loader-kit";
import { isLastLoader, moduleType } from "@loadwright/loader-kit";
import { renderPage } from "./asset-page.ts";
import { findUrls, isHttpUrl } from "./find-urls.ts";
import { generateModule } from "./generate.ts";
import { defaultMinimizerOptions, minifyHtml } from "./minify.ts";
import { optionsSchema } from "./options.ts";
import { runProcessor } from "./processors.ts";

export type { Attributes, Options, Processor, Source, SourceFilter, Sources, UrlFilter } from "./options.ts";
export { defaultMinimizerOptions };
export const raw = true;

/** The minifier's messages quote the whole rest of the file. */
const QUOTED_LENGTH = 120;

export default defineLoader(async (loader, { content, map }) => {
  const options = readOptions(loader, optionsSchema);
  const { sources, onMissing, preprocessor, minimize = loader.mode === "production" } = options;

  const readAs = isLastLoader(loader) ? moduleType(loader) : undefined;
  if (readAs?.startsWith("asset")) return { content: await renderPage(loader) };
  if (readAs === "html") {
    throw new Diagnostic(
      `${displayPath(loader, loader.resourcePath)} goes to both this loader and the bundler's own HTML support. Add type: "javascript/auto" to the rule, or remove the loader from it.`,
    );
  }

  const written = decodeHtml(loader, content);
  const source = preprocessor ? await runProcessor(loader, "preprocessor", preprocessor, written) : written;
  const input = { source, map: source === written ? map : undefined };

  const { urls, faults } = sources
    ? findUrls(source, {
        ...(sources !== true && { ...sources, scriptingEnabled: sources.scriptingEnabled ?? true }),
        resourcePath: loader.resourcePath,
        bundlesHttp: Boolean(compilerOptions(loader).experiments?.buildHttp),
      })
    : { urls: [], faults: [] };
  for (const { offset, message } of faults) loader.emitError(diagnosticAtOffset(loader, input, offset, message));
  let linked = await linkHtmlAssets(loader, source, urls, {
    onMissing,
    describe: ({ start }, reason) => diagnosticAtOffset(loader, input, start, reason),
    find: async (url) => (isHttpUrl(url) ? { request: url, via: "url" } : findHtmlAsset(loader, url)),
  });

  try {
    if (minimize) linked = await minifyHtml(linked, minimize === true ? defaultMinimizerOptions : minimize);
  } catch (error) {
    const cause = messageOf(error).slice(0, QUOTED_LENGTH);
    const advice = 'Correct the markup (a "<" in text is written "&lt;"), or set "minimize" to false.';
    const file = displayPath(loader, loader.resourcePath);
    loader.emitWarning(new Diagnostic(`${file} could not be minified, so it is kept as written: ${cause}\n${advice}`));
  }

  return { content: await generateModule(loader, linked, options) };
});
