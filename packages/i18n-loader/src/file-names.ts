import path from "node:path";
import { canonicalLocale } from "./locales.ts";

/** A path, split around the part that names a locale. */
export interface LocaleInPath {
  locale: string;
  before: string;
  written: string;
  after: string;
}

const LANGUAGE_SCRIPT_REGION = /^[a-z]{2,3}(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?$/i;
export const EXTENSIONS: readonly string[] = [".json", ".yaml", ".yml"];

export const languageOf = (tag: string): string => tag.split(/[-_]/, 1)[0]!.toLowerCase();

const hasIntlData = (locale: string): boolean => Intl.NumberFormat.supportedLocalesOf(locale).length > 0;

const hasName = (type: "language" | "script", code: string): boolean =>
  new Intl.DisplayNames("en", { type, fallback: "none" }).of(code) !== undefined;

function localeAt(file: string, start: number, end: number, isKnown = hasIntlData): LocaleInPath | undefined {
  const written = file.slice(start, end);
  const locale = LANGUAGE_SCRIPT_REGION.test(written) ? canonicalLocale(written) : undefined;
  if (!locale || !isKnown(locale)) return undefined;
  // `my-page` and `no-data` have the form of a language and a script.
  const { script } = new Intl.Locale(locale);
  if (script && !hasName("script", script)) return undefined;
  return { locale, before: file.slice(0, start), written, after: file.slice(end) };
}

/** `de.json` and `app.de.json`, the last part first. */
function dottedParts(file: string, isKnown = hasIntlData): LocaleInPath[] {
  const { base, name } = path.parse(file);
  const start = file.length - base.length;
  return [...name.matchAll(/[^.]+/g)]
    .flatMap(({ 0: part, index }) => localeAt(file, start + index, start + index + part.length, isKnown) ?? [])
    .reverse();
}

const hasTwoLetters = ({ written }: LocaleInPath): boolean => languageOf(written).length === 2;

/** Three letters are more often a word than a language, as in `en/sms.json`, so they are left to `unlikelyLocaleIn`. */
export function localeInName(file: string): LocaleInPath | undefined {
  return dottedParts(file).find(hasTwoLetters);
}

/** `folder` is one of those that the file is in. */
export function localeOfFolder(file: string, folder: string, isKnown = hasIntlData): LocaleInPath | undefined {
  return localeAt(file, folder.length - path.basename(folder).length, folder.length, isKnown);
}

/** For a path with no better clue: `fil.json`, `app-de.json`, or a language that Intl has no data for, as `ht.json`. */
export function unlikelyLocaleIn(file: string): LocaleInPath | undefined {
  const { dir, base, name } = path.parse(file);
  const start = file.length - base.length;
  const suffixes = [...name.matchAll(/[-_]/g)].flatMap(
    ({ index }) => localeAt(file, start + index + 1, start + name.length) ?? [],
  );
  const isLanguage = (locale: string): boolean => hasName("language", languageOf(locale));
  const withoutData = [dottedParts(file, isLanguage), localeOfFolder(file, dir, isLanguage) ?? []].flat();
  // Intl would take `nav` and `sign-in` for old codes of Navajo and Indonesian.
  return [...dottedParts(file), ...suffixes, ...withoutData.filter(hasTwoLetters)].find(
    ({ locale, written }) => languageOf(locale) === languageOf(written),
  );
}

/** Where the catalogue of another locale may be, the likeliest first: beside `de/app.json`, `en/app.json`. */
export function siblingCandidates(file: string, places: readonly LocaleInPath[], locale: string): string[] {
  const extension = path.extname(file);
  const spellings = [locale, locale.replaceAll("-", "_")].flatMap((one) => [one, one.toLowerCase()]);
  const beside = { before: path.dirname(file) + path.sep, after: extension };
  const candidates = (places.length > 0 ? places : [beside]).flatMap(({ before, after }) => {
    const rest = after.slice(0, after.length - extension.length);
    return [extension, ...EXTENSIONS].flatMap((ending) => spellings.map((one) => before + one + rest + ending));
  });
  return [...new Set(candidates)];
}
