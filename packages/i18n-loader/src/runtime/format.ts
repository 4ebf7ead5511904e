// Plain ES5 with no imports, so that a Babel rule has neither helpers nor polyfills to add to it.
// Intl's objects are slow to make, so each is made when a message first needs it.

type Cases = Record<string, string | (() => string)>;

export function numberFormat(locale: string, options: Intl.NumberFormatOptions, scale?: number) {
  let format: Intl.NumberFormat | undefined;
  return function (value: number): string {
    format = format || new Intl.NumberFormat(locale, options);
    return format.format(scale === undefined ? value : value * scale);
  };
}

export function dateFormat(locale: string, options: Intl.DateTimeFormatOptions) {
  let format: Intl.DateTimeFormat | undefined;
  return function (value: Date | number | string): string {
    format = format || new Intl.DateTimeFormat(locale, options);
    return format.format(typeof value === "string" ? new Date(value) : value);
  };
}

function has(cases: Cases, selector: string): boolean {
  return Object.prototype.hasOwnProperty.call(cases, selector);
}

export function select(value: string, cases: Cases): string {
  const chosen = cases[has(cases, value) ? value : "other"]!;
  return typeof chosen === "string" ? chosen : chosen();
}

export function plural(locale: string, options: Intl.PluralRulesOptions) {
  let rules: Intl.PluralRules | undefined;
  return function (value: number, offset: number, cases: Cases): string {
    rules = rules || new Intl.PluralRules(locale, options);
    return select(has(cases, "=" + value) ? "=" + value : rules.select(value - offset), cases);
  };
}
