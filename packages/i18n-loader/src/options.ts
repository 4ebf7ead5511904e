import { kind, onMissingKind, option, type Resolved, type Written } from "@loadwright/loader-kit";
import { canonicalLocale } from "./locales.ts";

const localeKind = kind.custom<string>(
  "language tag",
  (value) => typeof value === "string" && canonicalLocale(value) !== undefined,
);

function isAcceptedByIntl(create: () => unknown): boolean {
  try {
    create();
    return true;
  } catch {
    return false;
  }
}

const currencyKind = kind.custom<string>(
  "currency code",
  (currency) => typeof currency === "string" && isAcceptedByIntl(() => new Intl.NumberFormat("en", { currency })),
);

const timeZoneKind = kind.custom<string>(
  "time zone name",
  (timeZone) => typeof timeZone === "string" && isAcceptedByIntl(() => new Intl.DateTimeFormat("en", { timeZone })),
);

export const optionsSchema = {
  packageName: "@loadwright/i18n-loader",
  strict: true,
  fields: {
    locale: option(
      kind.either(localeKind, kind.func<(resourcePath: string) => string>("(resourcePath) => string")),
      'The catalogue\'s locale, such as `"de-AT"`.',
      { defaultText: "from the file's path" },
    ),
    fallback: option(
      kind.either(localeKind, kind.array(localeKind)),
      "The locales whose catalogues fill missing messages, after the catalogue's own language.",
    ),
    onMissing: option(onMissingKind, "What to do about a message that had to be taken from another language.", {
      default: "warn",
    }),
    onMismatch: option(onMissingKind, "What to do about a message whose arguments differ from the fallback's.", {
      default: "warn",
    }),
    onMissingPlural: option(onMissingKind, "What to do about a plural that lacks a case which its language needs.", {
      default: "warn",
    }),
    types: option(
      kind.either(kind.boolean, kind.oneOf("arbitraryExtensions")),
      'Write `de.json.d.ts` beside `de.json`, or with `"arbitraryExtensions"`, `de.d.json.ts`.',
      { default: false },
    ),
    currency: option(currencyKind, 'The currency of `{price, number, currency}`, such as `"EUR"`.'),
    timeZone: option(timeZoneKind, 'The time zone of dates and times, such as `"UTC"`.', {
      defaultText: "the reader's own",
    }),
    encoding: option(kind.string, 'The encoding of files without a byte-order mark, such as `"shift_jis"`.', {
      defaultText: "UTF-8",
    }),
  },
};

export type Options = Written<typeof optionsSchema.fields>;
export type Settings = Resolved<typeof optionsSchema.fields>;
