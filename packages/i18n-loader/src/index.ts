import { callOption, defineLoader, Diagnostic, displayPath, moduleType } from "@loadwright/loader-kit";
import { readOptions, type LoaderContext } from "@loadwright/loader-kit";
import { readFallbacks } from "./fallbacks.ts";
import { findLocaleInPath } from "./file-names.ts";
import { generateModule } from "./generate/module.ts";
import { writeTypesFile } from "./generate/types-file.ts";
import { canonicalLocale } from "./locales.ts";
import { mergeCatalogues } from "./merge.ts";
import { optionsSchema, type Settings } from "./options.ts";
import { readCatalogue } from "./read/read-catalogue.ts";
import { reportFindings } from "./report.ts";

export type { Options } from "./options.ts";
export const raw = true;

function refuse(loader: LoaderContext, reason: string): never {
  throw new Diagnostic(`${displayPath(loader, loader.resourcePath)}: ${reason}`);
}

function localeOf(loader: LoaderContext, option: Settings["locale"]): string {
  const { resourcePath } = loader;
  if (option === undefined) {
    const fix = 'Name it like de.json, app.de-AT.json or de/app.json, or set the "locale" option.';
    return findLocaleInPath(resourcePath)?.locale ?? refuse(loader, `the file's name has no locale. ${fix}`);
  }
  const given = String(typeof option === "string" ? option : callOption("locale", () => option(resourcePath)));
  return canonicalLocale(given) ?? refuse(loader, `the "locale" function gave "${given}", which is no language tag.`);
}

export default defineLoader(async (loader, { content, map }) => {
  const settings = readOptions(loader, optionsSchema);
  if (moduleType(loader) === "json") {
    refuse(
      loader,
      'the bundler would read this loader\'s JavaScript as JSON. Add type: "javascript/auto" to the rule.',
    );
  }
  const locale = localeOf(loader, settings.locale);
  const own = await readCatalogue(loader, { file: loader.resourcePath, locale, content, map }, settings);
  const fallbacks = await readFallbacks(loader, locale, settings);

  const { messages, missing, mismatches } = mergeCatalogues(loader, own, fallbacks);
  reportFindings(loader, settings.onMissing, missing);
  reportFindings(loader, settings.onMismatch, mismatches);
  await writeTypesFile(loader, messages, settings.types);
  return { content: generateModule(loader, messages) };
});
