import { defineLoader, Diagnostic, displayPath, moduleType } from "@loadwright/loader-kit";
import { readOptions } from "@loadwright/loader-kit";
import { checkPlurals } from "./check-plurals.ts";
import { readFallbacks } from "./fallbacks.ts";
import { findLocale } from "./find-locale.ts";
import { generateModule } from "./generate/module.ts";
import { writeTypesFile } from "./generate/types-file.ts";
import { mergeCatalogues } from "./merge.ts";
import { optionsSchema } from "./options.ts";
import { readCatalogue } from "./read/read-catalogue.ts";
import { reportFindings } from "./report.ts";

export type { Options } from "./options.ts";
export const raw = true;

export default defineLoader(async (loader, { content, map }) => {
  const settings = readOptions(loader, optionsSchema);
  if (moduleType(loader) === "json") {
    const reason = 'the bundler would read this loader\'s JavaScript as JSON. Add type: "javascript/auto" to the rule.';
    throw new Diagnostic(`${displayPath(loader, loader.resourcePath)}: ${reason}`);
  }
  const { locale, places } = findLocale(loader, settings);
  const own = await readCatalogue(loader, { file: loader.resourcePath, locale, content, map }, settings);
  const fallbacks = await readFallbacks(loader, { locale, places }, settings);

  const { messages, missing, mismatches } = mergeCatalogues(loader, own, fallbacks);
  reportFindings(loader, settings.onMissing, missing);
  reportFindings(loader, settings.onMismatch, mismatches);
  reportFindings(loader, settings.onMissingPlural, checkPlurals(own));
  await writeTypesFile(loader, messages, settings.types);
  return { content: generateModule(loader, messages) };
});
