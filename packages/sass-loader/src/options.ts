import { compilerFields, kind, option, type LoaderContext, type Resolved, type Written } from "@loadwright/loader-kit";
import type { StringOptions } from "sass";

export type SassOptions = StringOptions<"async">;

export const optionsSchema = {
  packageName: "@loadwright/sass-loader",
  fields: {
    implementation: option(
      kind.either(kind.string, kind.record<object>()),
      "The Sass package: its name, its path or its exports.",
      {
        defaultText: "`sass-embedded`, or else `sass`",
      },
    ),
    api: option(
      kind.oneOf("auto", "modern", "modern-compiler", "legacy"),
      'The first three are the same here: one compiler serves the whole build. `"legacy"` gets an error that says what to change.',
      { default: "auto" },
    ),
    sassOptions: option(
      kind.either(
        kind.record<SassOptions>(),
        kind.func<(loader: LoaderContext) => SassOptions | undefined | void>("(loaderContext) => object"),
      ),
      '[Options for Sass](https://sass-lang.com/documentation/js-api/interfaces/options/). `style` is `"compressed"` in production mode, and `syntax` follows the extension.',
    ),
    ...compilerFields,
    webpackImporter: option(kind.boolean, "Resolve imports through the bundler: packages, `~`, `pkg:` and aliases.", {
      default: true,
    }),
    warnRuleAsWarning: option(
      kind.boolean,
      "Report `@warn` and deprecations as warnings of the build, rather than log them.",
      {
        default: true,
      },
    ),
  },
};

export type Options = Written<typeof optionsSchema.fields>;
export type LoaderOptions = Resolved<typeof optionsSchema.fields>;
