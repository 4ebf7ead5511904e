import path from "node:path";
import { pathToFileURL } from "node:url";
import { Diagnostic, isAssetModule, type LoaderContext } from "@loadwright/loader-kit";
import type { Syntax } from "sass";
import { hasResolveUrlLoader } from "./later-loaders.ts";
import { optionsSchema, type LoaderOptions, type SassOptions } from "./options.ts";

export function syntaxOf(file: string): Syntax {
  const extension = path.extname(file).toLowerCase();
  return extension === ".sass" ? "indented" : extension === ".css" ? "css" : "scss";
}

export interface Settings {
  /** What Sass is given. */
  sass: SassOptions;
  /** The user's `charset` option. */
  declaresCharset: boolean;
}

export async function settingsFor(loader: LoaderContext, options: LoaderOptions): Promise<Settings> {
  if (options.api === "legacy") {
    throw new Diagnostic(
      `${optionsSchema.packageName}: Sass has given up its legacy API. Remove the "api" option and, in "sassOptions", rename includePaths to loadPaths, outputStyle to style and indentedSyntax to syntax: "indented". A custom importer or function needs its modern form: https://sass-lang.com/d/legacy-js-api`,
    );
  }
  const { sassOptions } = options;
  const given = (typeof sassOptions === "function" ? await Promise.resolve(sassOptions(loader)) : sassOptions) ?? {};
  const fromEnvironment = process.env.SASS_PATH?.split(path.delimiter).filter(Boolean) ?? [];
  const sourceMap = Boolean(
    (options.sourceMap ?? (loader.sourceMap || hasResolveUrlLoader(loader))) || given.sourceMap,
  );
  const isIndentedBlock = new URLSearchParams(loader.resourceQuery).get("lang") === "sass";
  const charset = given.charset ?? true;
  return {
    sass: {
      ...given,
      url: pathToFileURL(loader.resourcePath),
      syntax: given.syntax ?? (isIndentedBlock ? "indented" : syntaxOf(loader.resourcePath)),
      style: given.style ?? ((loader.mode ?? "production") === "production" ? "compressed" : "expanded"),
      loadPaths: [...(given.loadPaths ?? []), ...fromEnvironment].map((folder) => path.resolve(folder)),
      sourceMap,
      sourceMapIncludeSources: sourceMap,
      // The mark that Sass puts first holds only where the CSS becomes a file of its own.
      charset: charset && isAssetModule(loader),
    },
    declaresCharset: charset,
  };
}
