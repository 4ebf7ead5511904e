import { decodeHtml, definePromiseLoader, Diagnostic, displayPath, isLastLoader } from "@loadwright/loader-kit";
import { moduleType, readOptions } from "@loadwright/loader-kit";
import { renderPage } from "./emit/asset-page.ts";
import { generateModule } from "./generate.ts";
import { defaultMinimizerOptions, minifyOrWarn } from "./minify/minify-html.ts";
import { optionsSchema } from "./options.ts";
import { runProcessor } from "./processors.ts";
import { linkSources } from "./sources/link-sources.ts";

export type { Attributes, Options, Processor, Source, SourceFilter, Sources, UrlFilter } from "./options.ts";
export { defaultMinimizerOptions };
export const raw = true;

export default definePromiseLoader(async (loader, { content, map }) => {
  const options = readOptions(loader, optionsSchema);
  // Rspack leaves an unset mode unset, and builds for production.
  const { preprocessor, minimize = (loader.mode || "production") === "production" } = options;

  const type = moduleType(loader);
  const readAs = type && isLastLoader(loader) ? type : undefined;
  if (readAs?.startsWith("asset")) return renderPage(loader);
  if (readAs === "html") {
    throw new Diagnostic(
      `${displayPath(loader, loader.resourcePath)} goes to both this loader and the bundler's own HTML support. Add type: "javascript/auto" to the rule, or remove the loader from it.`,
    );
  }

  const written = decodeHtml(loader, content);
  const source = preprocessor ? await runProcessor(loader, "preprocessor", preprocessor, written) : written;
  const linked = await linkSources(loader, { source, map: source === written ? map : undefined }, options);
  const minified = minimize
    ? await minifyOrWarn(loader, linked, minimize === true ? defaultMinimizerOptions : minimize)
    : linked;
  return generateModule(loader, minified, options);
});
