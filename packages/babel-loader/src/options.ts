import { kind, option, type Written } from "@loadwright/loader-kit";
import type { BabelOptions } from "./babel-types.ts";

// Defaults are applied where the options are used, so that a `customOptions` hook sees only what was written.
export const optionsSchema = {
  packageName: "@loadwright/babel-loader",
  open: true,
  fields: {
    engine: option(kind.oneOf("babel", "swc"), "The compiler. See [The SWC engine](#the-swc-engine).", {
      defaultText: '`"babel"`, or `"swc"` in fast mode',
    }),
    cacheDirectory: option(
      kind.either(kind.boolean, kind.string),
      "Keep results on disk, in this folder or, for `true`, in `node_modules/.cache/babel-loader`.",
      { defaultText: "`false`" },
    ),
    cacheIdentifier: option(kind.string, "Any text. Changing it makes every cached result a miss."),
    cacheCompression: option(kind.boolean, "Gzip the cached results.", { defaultText: "`true`" }),
    customize: option(
      kind.either(kind.string, kind.oneOf(null)),
      "The absolute path of a module that exports a callback as for `custom()`.",
    ),
    metadataSubscribers: option(
      kind.custom<(string | symbol)[]>("string[]", Array.isArray),
      "Names of functions on the loader context, each called with the `metadata` of Babel's result.",
      { defaultText: "`[]`" },
    ),
  },
};

export type Options = Written<typeof optionsSchema.fields> & BabelOptions;
