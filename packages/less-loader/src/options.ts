import {
  compilerFields,
  kind,
  option,
  type Callback,
  type LoaderContext,
  type Resolved,
  type Written,
} from "@loadwright/loader-kit";
import type { LessOptions } from "./less-types.ts";

export const optionsSchema = {
  packageName: "@loadwright/less-loader",
  fields: {
    lessOptions: option(
      kind.either(
        kind.record<LessOptions>(),
        kind.func<Callback<[loader: LoaderContext], LessOptions | undefined | void>>("(loaderContext) => object"),
      ),
      "[Options for Less](https://lesscss.org/usage/#less-options), in camel case.",
      { defaultText: "`{ relativeUrls: true }`" },
    ),
    ...compilerFields,
    webpackImporter: option(
      kind.either(kind.boolean, kind.oneOf("only")),
      'Resolve through the bundler the imports that Less does not find. `"only"` skips Less\'s own search.',
      { default: true },
    ),
    implementation: option(
      kind.either(kind.string, kind.record<object>()),
      "The Less package: its name, path, `file:` URL or exports.",
      {
        defaultText: "`less`",
      },
    ),
    lessLogAsWarnOrErr: option(kind.boolean, "Report what Less logs as warnings and errors of the build.", {
      defaultText: "`true`",
    }),
  },
};

export type Options = Written<typeof optionsSchema.fields>;
export type LoaderOptions = Resolved<typeof optionsSchema.fields>;
