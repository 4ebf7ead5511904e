import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { LoaderContext } from "@loadwright/loader-kit";
import type { FileImporter, Importer } from "sass";
import type { SassOptions } from "../options.ts";
import { loadStylesheet } from "./load-stylesheet.ts";
import { findOnDisk } from "./on-disk.ts";
import { pathOfUrl } from "./requests.ts";

/**
 * Changes options so that we read the files that Sass would read itself. That is slower, but Sass reads only UTF-8,
 * and does not say which files it read or looked for when it fails. `texts` receives what was read.
 */
export function withOwnReading(loader: LoaderContext, options: SassOptions, texts: Map<string, string>): SassOptions {
  function reading(locate: FileImporter<"async">["findFileUrl"]): Importer<"async"> {
    return {
      nonCanonicalScheme: "pkg",
      async canonicalize(url, context) {
        const located = url.startsWith("file:") ? new URL(url) : await locate(url, context);
        const base = pathOfUrl(located);
        const file = base && findOnDisk(loader, base, context.fromImport);
        return file ? pathToFileURL(file) : null;
      },
      load: (url) => loadStylesheet(loader, url, texts, (file) => fs.readFileSync(file)),
    };
  }
  const inFolder = (folder: string): Importer<"async"> =>
    reading((url) => (URL.canParse(url) ? null : new URL(url, pathToFileURL(folder + path.sep))));

  const importers = (options.importers ?? []).map((importer) =>
    "findFileUrl" in importer && importer.findFileUrl ? reading(importer.findFileUrl.bind(importer)) : importer,
  );
  return {
    ...options,
    importer: options.importer ?? reading(() => null),
    importers: [...importers, ...(options.loadPaths ?? []).map(inFolder)],
    loadPaths: [],
  };
}
