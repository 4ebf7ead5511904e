import { fileFields, kind, option, type Resolved, type Written } from "@loadwright/loader-kit";

function wholeNumber(label: string, most: number) {
  return kind.custom<number>(label, (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= most);
}

const pixelsKind = wholeNumber("whole number", Number.MAX_SAFE_INTEGER);

/** The options that an import's query can set as well. */
export const queryFields = {
  widths: option(kind.array(pixelsKind), "The widths of the variants, in pixels."),
  formats: option(
    kind.array(kind.oneOf("avif", "webp", "jpeg", "jpg", "png", "gif")),
    "The formats of `sources`, the preferred one first.",
  ),
  quality: option(wholeNumber("1 to 100", 100), "The quality of JPEG, lossy WebP and AVIF.", {
    defaultText: "no visible loss",
  }),
};

export const optionsSchema = {
  packageName: "@loadwright/image-loader",
  strict: true,
  fields: {
    ...queryFields,
    svgo: option(kind.either(kind.oneOf(false), kind.record()), "SVGO's configuration, or `false` to go without it.", {
      defaultText: "only lossless passes",
    }),
    maxPixels: option(pixelsKind, "The most pixels in an image, over all its frames.", { default: 100_000_000 }),
    failOn: option(
      kind.oneOf("warning", "error", "truncated", "none"),
      "The lowest level of decoder warning that fails the build.",
      { default: "warning" },
    ),
    ...fileFields,
  },
};

export type Options = Written<typeof optionsSchema.fields>;
export type Settings = Resolved<typeof optionsSchema.fields>;
