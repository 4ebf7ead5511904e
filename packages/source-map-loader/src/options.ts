import { kind, option, type Written } from "@loadwright/loader-kit";

export type Verdict = boolean | "consume" | "remove" | "skip" | undefined;
export type UrlFilter = (url: string, resourcePath: string) => Verdict | Promise<Verdict>;

export const optionsSchema = {
  packageName: "@loadwright/source-map-loader",
  fields: {
    filterSourceMappingUrl: option(
      kind.func<UrlFilter>("(url, resourcePath) => boolean | string"),
      'What to do with a comment. `true` or `"consume"` reads the map and removes the comment, `false` or `"remove"` only removes it, and `"skip"` leaves it.',
    ),
    onMissing: option(
      kind.oneOf("warn", "once", "ignore", "error"),
      'What to report for a map or a source that cannot be read: a warning each, one warning per package (`"once"`), nothing, or an error.',
      { default: "warn" },
    ),
  },
};

export type Options = Written<typeof optionsSchema.fields>;
export type OnMissing = NonNullable<Options["onMissing"]>;
