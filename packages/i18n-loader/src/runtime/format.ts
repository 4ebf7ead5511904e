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

/** "$1,200.50" gives "1200.50". A regular expression would make Babel add a polyfill. */
function digitsIn(text: string): string {
  let digits = "";
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if ((character >= "0" && character <= "9") || (character === "." && digits !== "")) digits += character;
    else if (character !== "," && digits !== "") break;
  }
  return digits;
}

/** As `plural`, for a number that is rounded, padded or scaled before the reader sees it. */
export function pluralAsShown(
  locale: string,
  type: Intl.PluralRuleType,
  options: Intl.NumberFormatOptions,
  scale?: number,
) {
  // In English the digits are Latin, and the decimal mark is a point.
  const format = numberFormat("en", options, scale);
  const keepsSize = scale === undefined && options.style !== "percent";
  const rulesByDecimals: Intl.PluralRules[] = [];
  return function (value: number, offset: number, cases: Cases): string {
    if (has(cases, "=" + value)) return select("=" + value, cases);
    const digits = digitsIn(format(value - offset));
    if (digits === "") return select("other", cases);
    const shown = +digits;
    const exact = "=" + ((value < offset ? -shown : shown) + offset);
    if (keepsSize && has(cases, exact)) return select(exact, cases);
    const point = digits.indexOf(".");
    const decimals = point < 0 ? 0 : Math.min(digits.length - 1 - point, 20);
    const rules =
      rulesByDecimals[decimals] || new Intl.PluralRules(locale, { type: type, minimumFractionDigits: decimals });
    rulesByDecimals[decimals] = rules;
    return select(rules.select(shown), cases);
  };
}
