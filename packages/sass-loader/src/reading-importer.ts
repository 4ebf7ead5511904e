import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  decodeText,
  displayPath,
  lookFor,
  STYLESHEET_DECODING,
  watchLookup,
  type LoaderContext,
} from "@loadwright/loader-kit";
import type { FileImporter, Importer } from "sass";
import type { SassOptions } from "./options.ts";
import { syntaxOf } from "./sass-options.ts";

/** The files that a path may mean, in groups. Sass takes the first group that has a file, and it must have just one. */
function candidateGroups(file: string, fromImport: boolean): string[][] {
  const orPartial = (one: string): string[] => [path.join(path.dirname(one), `_${path.basename(one)}`), one];
  const stems = (stem: string): string[] => (fromImport ? [`${stem}.import`, stem] : [stem]);
  const extension = path.extname(file);
  if ([".sass", ".scss", ".css"].includes(extension.toLowerCase())) {
    return stems(file.slice(0, -extension.length)).map((stem) => orPartial(stem + extension));
  }
  return [...stems(file), ...stems(path.join(file, "index"))].flatMap((stem) => [
    [...orPartial(`${stem}.sass`), ...orPartial(`${stem}.scss`)],
    orPartial(`${stem}.css`),
  ]);
}

function findStylesheet(loader: LoaderContext, url: URL, fromImport: boolean): URL | null {
  for (const group of candidateGroups(fileURLToPath(url), fromImport)) {
    const lookup = lookFor(group);
    watchLookup(loader, lookup);
    const [file, other] = lookup.files;
    if (other) {
      const names = lookup.files.map((one) => displayPath(loader, one)).join(" or ");
      throw new Error(`It is not clear which file to import: ${names}. Rename one of them.`);
    }
    if (file) return pathToFileURL(file);
  }
  return null;
}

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
        return located && findStylesheet(loader, located, context.fromImport);
      },
      load(url) {
        const file = fileURLToPath(url);
        const contents = texts.get(file) ?? decodeText(loader, fs.readFileSync(file), { ...STYLESHEET_DECODING, file });
        texts.set(file, contents);
        return { contents, syntax: syntaxOf(file), sourceMapUrl: url };
      },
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
