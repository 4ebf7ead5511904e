import { kind, option, type Written } from "@loadwright/loader-kit";

export type Keep = (comment: string, details: { kind: "line" | "block"; resourcePath: string }) => unknown;

const languageKind = kind.oneOf("js", "jsx", "ts", "tsx", "css", "scss", "less", "json", "html");

export const optionsSchema = {
  packageName: "@loadwright/strip-comments-loader",
  strict: true,
  fields: {
    language: option(languageKind, "How to read the file.", { defaultText: "By extension" }),
    line: option(kind.boolean, "Remove `//` comments.", { default: true }),
    block: option(kind.boolean, "Remove `/* */` and `<!-- -->` comments.", { default: true }),
    keep: option(
      kind.either(kind.regExp, kind.func<Keep>("(comment, { kind, resourcePath }) => boolean")),
      "The comments to keep, in place of the default.",
      { defaultText: "Licences, shebangs, and comments that tools act on" },
    ),
    encoding: option(kind.string, 'The encoding of files without a byte-order mark, such as `"shift_jis"`.', {
      defaultText: "UTF-8",
    }),
  },
};

export type Language = NonNullable<typeof languageKind.value>;
export type Options = Written<typeof optionsSchema.fields>;
