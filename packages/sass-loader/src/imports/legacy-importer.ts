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
    const from = path.isAbsolute(previous) ? path.normalize(previous) : undefined;
    // An older Sass has only `@import`, and does not say so.
    const request = requestFrom(loader, url, this?.fromImport ?? true, from);
    // node-sass asks before it has looked beside the importing file.
    const folders = [...(from ? [path.dirname(from)] : []), ...includePaths];
    resolveImport(hostOf(loader), request, folders).then((file) => {
      if (file === undefined) return done(null);
      loader.addDependency(file);
      // With its extension, LibSass would leave a CSS file to the browser.
      return done({ file: file.replace(/\.css$/i, "") });
    }, done);
  };
}
