/** `de_at` gives "de-AT". Undefined for text that is no language tag. */
export function canonicalLocale(text: string): string | undefined {
  try {
    const [locale] = Intl.getCanonicalLocales(text.replaceAll("_", "-"));
    // The grammar also admits "german", which names no language.
    return /^[a-z]{2,3}(?:-|$)/.test(locale!) ? locale : undefined;
  } catch {
    return undefined;
  }
}

/** Two locales with the same result can read each other's messages: de-AT and de, but not zh-TW and zh. */
export function writtenLanguage(locale: string): string {
  const { language, script = "" } = new Intl.Locale(locale).maximize();
  return `${language}-${script}`;
}

/** A locale, then each more general one: de-AT, de. */
export function lineageOf(locale: string): string[] {
  const subtags = new Intl.Locale(locale).baseName.split("-");
  const prefixes = subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join("-"));
  return prefixes.filter((prefix) => writtenLanguage(prefix) === writtenLanguage(locale));
}
