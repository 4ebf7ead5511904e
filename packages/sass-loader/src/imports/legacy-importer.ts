import path from "node:path";
import type { LoaderContext } from "@loadwright/loader-kit";
import { hostOf, requestFrom } from "./import-answers.ts";
import { resolveImport } from "./resolve-import.ts";

export type LegacyImporter = (
  this: { fromImport?: boolean } | undefined,
  url: string,
  previous: string,
  done: (result: { file: string } | Error | null) => void,
) => void;

/** The bundler's resolver as an importer of the legacy API. */
export function legacyImporter(loader: LoaderContext, includePaths: readonly string[] = []): LegacyImporter {
  return function (url, previous, done) {
    const request = requestFrom(
      loader,
      url,
      this?.fromImport ?? false,
      path.isAbsolute(previous) ? previous : undefined,
    );
    resolveImport(hostOf(loader), request, includePaths).then((file) => {
      if (file === undefined) return done(null);
      loader.addDependency(file);
      // With its extension, LibSass would leave a CSS file to the browser.
      return done({ file: file.replace(/\.css$/i, "") });
    }, done);
  };
}
