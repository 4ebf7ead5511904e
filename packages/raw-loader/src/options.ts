import { kind, option, type Written } from "@loadwright/loader-kit";

export const optionsSchema = {
  packageName: "@loadwright/raw-loader",
  strict: true,
  fields: {
    esModule: option(kind.boolean, "Generate an ES module rather than CommonJS.", { default: true }),
    encoding: option(kind.string, 'The encoding of files without a byte-order mark, such as `"shift_jis"`.', {
      defaultText: "UTF-8",
    }),
  },
};

export type Options = Written<typeof optionsSchema.fields>;
