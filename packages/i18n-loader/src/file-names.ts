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
const EXTENSIONS = [".json", ".yaml", ".yml"];

const languageOf = (tag: string): string => tag.split(/[-_]/, 1)[0]!.toLowerCase();

function localeAt(file: string, start: number, end: number): LocaleInPath | undefined {
  const written = file.slice(start, end);
  const locale = LANGUAGE_SCRIPT_REGION.test(written) ? canonicalLocale(written) : undefined;
  if (!locale || Intl.NumberFormat.supportedLocalesOf(locale).length === 0) return undefined;
  // `my-page` and `no-data` have the form of a language and a script.
  const { script } = new Intl.Locale(locale);
  if (script && !new Intl.DisplayNames("en", { type: "script", fallback: "none" }).of(script)) return undefined;
  return { locale, before: file.slice(0, start), written, after: file.slice(end) };
}

/** Looks at `de.json` and `app.de.json`, then at `de/app.json`, then at `app-de.json` and `app_de.json`. */
export function findLocaleInPath(file: string): LocaleInPath | undefined {
  const { dir, base, name } = path.parse(file);
  const start = file.length - base.length;
  const dotted = [...name.matchAll(/[^.]+/g)]
    .flatMap(({ 0: part, index }) => localeAt(file, start + index, start + index + part.length) ?? [])
    .reverse();
  const suffixes = [...name.matchAll(/[-_]/g)].flatMap(
    ({ index }) => localeAt(file, start + index + 1, start + name.length) ?? [],
  );
  return (
    // Three letters are more often a word than a language, as in `en/sms.json`.
    dotted.find(({ written }) => languageOf(written).length === 2) ??
    localeAt(file, dir.length - path.basename(dir).length, dir.length) ??
    // Intl would take `nav` and `sign-in` for old codes of Navajo and Indonesian.
    [...dotted, ...suffixes].find(({ locale, written }) => languageOf(locale) === languageOf(written))
  );
}

/** Where the catalogue of another locale may be, the likeliest first: beside `de/app.json`, `en/app.json`. */
export function siblingCandidates(file: string, locale: string): string[] {
  const extension = path.extname(file);
  const { before, after } = findLocaleInPath(file) ?? { before: path.dirname(file) + path.sep, after: extension };
  const rest = after.slice(0, after.length - extension.length);
  const spellings = [locale, locale.replaceAll("-", "_")].flatMap((one) => [one, one.toLowerCase()]);
  const candidates = [extension, ...EXTENSIONS].flatMap((ending) =>
    spellings.map((one) => before + one + rest + ending),
  );
  return [...new Set(candidates)];
}
