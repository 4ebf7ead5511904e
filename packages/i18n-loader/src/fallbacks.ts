import { Diagnostic, displayPath, messageOf, readRegistered, type LoaderContext } from "@loadwright/loader-kit";
import type { Group } from "./catalogue.ts";
import { siblingCandidates, type LocaleInPath } from "./file-names.ts";
import type { FoundLocale } from "./find-locale.ts";
import { canonicalLocale, lineageOf } from "./locales.ts";
import type { Settings } from "./options.ts";
import { readCatalogue, type CatalogueFile } from "./read/read-catalogue.ts";
import { reportAs } from "./report.ts";

function readIfPresent(loader: LoaderContext, file: string): Promise<Buffer | undefined> {
  return readRegistered(loader, file).catch((error: NodeJS.ErrnoException) => {
    throw new Diagnostic(`Cannot read ${displayPath(loader, file)}: ${error.code ?? messageOf(error)}`);
  });
}

async function findCatalogue(
  loader: LoaderContext,
  places: LocaleInPath[],
  locale: string,
): Promise<CatalogueFile | undefined> {
  for (const file of siblingCandidates(loader.resourcePath, places, locale)) {
    const content = await readIfPresent(loader, file);
    if (content !== undefined) return { file, locale, content };
  }
  return undefined;
}

/** The catalogues that fill this one, the nearest first: for de-AT with the fallback "en", those of de and en. */
export async function readFallbacks(
  loader: LoaderContext,
  { locale, places }: FoundLocale,
  settings: Settings,
): Promise<Group[]> {
  if (settings.fallback === undefined) return [];
  const configured = [settings.fallback].flat().map((one) => canonicalLocale(one)!);
  // A locale that is itself a fallback is filled only by those after it.
  const named = configured.slice(configured.indexOf(locale) + 1);
  const chain = [...new Set([locale, ...named].flatMap(lineageOf))].slice(1);
  const files = (await Promise.all(chain.map((one) => findCatalogue(loader, places, one)))).filter(
    (one) => one !== undefined,
  );

  const present = [lineageOf(locale)[0], ...files.map((one) => one.locale)];
  for (const absent of named.filter((one) => !lineageOf(one).some((relative) => present.includes(relative)))) {
    const expected = displayPath(loader, siblingCandidates(loader.resourcePath, places, absent)[0]!);
    const reason = `${expected}: the catalogue of the fallback "${absent}" does not exist. Create it, or change "fallback".`;
    reportAs(loader, settings.onMissing, new Diagnostic(reason));
  }

  const others = files.filter(({ file }) => file !== loader.resourcePath);
  const catalogues: Group[] = [];
  // One at a time, so that a build with two faulty files always reports the same one.
  for (const other of others) catalogues.push(await readCatalogue(loader, other, settings));
  return catalogues;
}
