import { isObject, kind, option, type Callback, type LoaderContext, type Written } from "@loadwright/loader-kit";

/** Gets the arguments of a `String.prototype.replace` callback. */
export type Replacer = Callback<[match: string, ...details: never[]], string, LoaderContext>;

export type Values = Record<string, string | number | boolean>;

const valuesKind = kind.custom<Values>(
  "{ [nonEmptyText]: string | number | boolean }",
  (values) =>
    isObject(values) &&
    !(values instanceof Map) &&
    Object.entries(values).every(([key, value]) => key && ["string", "number", "boolean"].includes(typeof value)),
);

const stepFields = {
  search: option(kind.either(kind.string, kind.regExp), "The text or pattern to find."),
  replace: option(
    kind.either(kind.string, kind.func<Replacer>("(match, ...groups) => string")),
    "What to put in its place, as in `String.prototype.replace`. A function's `this` is the loader context.",
  ),
  flags: option(kind.string, 'Makes a string `search` a regular expression with these flags, which may be `""`.'),
  strict: option(kind.boolean, "Fail when the replacement changes nothing.", { defaultText: "`false`" }),
  all: option(kind.boolean, "Replace every match, not only the first.", { defaultText: "`false`" }),
  literal: option(kind.boolean, "Insert `replace` as written: `$&`, `$1` and `$$` have no meaning.", {
    defaultText: "`false`",
  }),
  values: option(
    valuesKind,
    "Replaces each key with its value: literally, everywhere, in one pass, longest key first.",
  ),
};

export const optionsSchema = {
  packageName: "@loadwright/text-replace-loader",
  strict: true,
  fields: {
    ...stepFields,
    multiple: option(
      kind.array(kind.object(stepFields)),
      "Replacements to make one after another. Each takes the options above.",
    ),
    encoding: option(kind.string, 'The encoding of files without a byte-order mark, such as `"shift_jis"`.', {
      defaultText: "UTF-8",
    }),
  },
};

export type Replacement = Written<typeof stepFields>;
export type Options = Written<typeof optionsSchema.fields>;
