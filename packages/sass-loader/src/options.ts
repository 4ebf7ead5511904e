import {
  compilerFields,
  kind,
  option,
  type Callback,
  type LoaderContext,
  type Resolved,
  type Written,
} from "@loadwright/loader-kit";
import type { StringOptions } from "sass";
import { behaviour } from "./majors.ts";

export type SassOptions = StringOptions<"async">;

/** A callback of the legacy API, which gets its arguments and then `done`. */
export type LegacyCallback = (this: never, ...parameters: never[]) => unknown;

/** Spelt out, because Sass 2 has no types for them. */
export interface LegacySassOptions extends Omit<SassOptions, "importer" | "functions" | "sourceMap"> {
  includePaths?: string[];
  outputStyle?: string;
  indentedSyntax?: boolean;
  indentType?: "space" | "tab";
  indentWidth?: number;
  linefeed?: "cr" | "crlf" | "lf" | "lfcr";
  importer?: LegacyCallback | LegacyCallback[];
  functions?: Record<string, LegacyCallback>;
  pkgImporter?: NonNullable<SassOptions["importers"]>[number];
  sourceMap?: boolean | string;
  sourceMapContents?: boolean;
  sourceMapEmbed?: boolean;
  sourceMapRoot?: string;
  omitSourceMapUrl?: boolean;
  outFile?: string;
}

export type WrittenSassOptions = SassOptions | LegacySassOptions;

export const optionsSchema = {
  packageName: "@loadwright/sass-loader",
  fields: {
    implementation: option(
      kind.either(kind.string, kind.record<object>()),
      "The Sass package: its name, its path, its `file:` URL or its exports.",
      {
        defaultText: "`sass-embedded`, or else `sass`",
      },
    ),
    api: option(
      kind.oneOf("auto", "modern", "modern-compiler", "legacy"),
      "Which of Sass's APIs `sassOptions` is written for. The first three are the same here: one compiler serves the whole build.",
      { default: behaviour.api },
    ),
    sassOptions: option(
      kind.either(
        kind.record<WrittenSassOptions>(),
        kind.func<Callback<[loader: LoaderContext], WrittenSassOptions | undefined | void>>(
          "(loaderContext) => object",
        ),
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
      { default: behaviour.warnRuleAsWarning },
    ),
  },
};

export type Options = Written<typeof optionsSchema.fields>;
export type LoaderOptions = Resolved<typeof optionsSchema.fields>;
