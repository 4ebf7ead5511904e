import { fileFields, kind, option, type Resolved, type Written } from "@loadwright/loader-kit";

export type Generator = (content: Buffer, mimetype: string, encoding: string, resourcePath: string) => string;

/** All that is judged of a file that is inlined. */
export const inliningSchema = {
  packageName: "@loadwright/url-loader",
  fields: {
    limit: option(
      kind.either(kind.boolean, kind.number, kind.string),
      "The largest file that is inlined, in bytes. `true` inlines every file and `false` none.",
      { default: true },
    ),
    mimetype: option(kind.either(kind.boolean, kind.string), "The data URI's media type. `false` leaves it out.", {
      default: true,
      defaultText: "by the file's extension",
    }),
    encoding: option(
      kind.either(
        kind.boolean,
        kind.oneOf("auto", "base64", "utf8", "utf16le", "latin1", "hex", "ascii", "binary", "ucs2"),
      ),
      'How the content is written. `false` is plain text; `"auto"` is compact text for SVG and base64 for the rest.',
      { default: "base64" },
    ),
    generator: option(
      kind.func<Generator>("(content, mimetype, encoding, resourcePath) => string"),
      "Makes the whole data URI.",
    ),
    fallback: option(
      kind.either(
        kind.string,
        kind.object({
          loader: option(kind.string, "The loader's name or path."),
          options: option(kind.either(kind.record(), kind.string), "Its options, which override url-loader's own."),
        }),
      ),
      "The loader for files over the limit.",
      { defaultText: "a built-in file-loader" },
    ),
    esModule: fileFields.esModule,
  },
  // The rest is for the fallback.
  open: true,
};

export const optionsSchema = { ...inliningSchema, fields: { ...inliningSchema.fields, ...fileFields } };

export type Options = Written<typeof optionsSchema.fields> & Record<string, unknown>;
export type UrlOptions = Resolved<typeof inliningSchema.fields>;
