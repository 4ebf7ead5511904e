import { pathToFileURL } from "node:url";
import type { LoaderContext } from "@loadwright/loader-kit";
import type { Importer } from "sass";
import { requestOf, type Answer, type ImportAnswers } from "./import-answers.ts";
import { loadStylesheet } from "./load-stylesheet.ts";
import { isForeignFileUrl, type ImportRequest } from "./requests.ts";

export interface BundlerImporters {
  waiting: Importer<"async">;
  /** Calls `onUnknown`, which has to throw, for an import that has no answer yet. */
  immediate: (onUnknown: () => never) => Importer<"sync">;
}

/**
 * Gives Sass the very file that the bundler resolves, from the bundler's file system. Sass then asks for the files
 * beside it by their `file:` URLs, so aliases hold for those too. `texts` receives what was read.
 */
export function bundlerImporters(
  loader: LoaderContext,
  answers: ImportAnswers,
  texts: Map<string, string>,
  loadPaths: readonly string[] = [],
): BundlerImporters {
  const contents = new Map<string, Buffer | string>();

  function accept(request: ImportRequest, { found, failure }: Answer): URL | null {
    if (failure) throw failure;
    answers.watchSassSearch(request, found ? [] : loadPaths);
    if (!found) return null;
    contents.set(found.file, found.bytes);
    return pathToFileURL(found.file);
  }

  const common = {
    nonCanonicalScheme: "pkg",
    load: (url: URL) => loadStylesheet(loader, url, texts, (file) => contents.get(file)!),
  };
  return {
    waiting: {
      ...common,
      async canonicalize(url, context) {
        if (isForeignFileUrl(url)) return null;
        const request = requestOf(loader, url, context);
        return accept(request, await answers.ask(request));
      },
    },
    immediate: (onUnknown) => ({
      ...common,
      canonicalize(url, context) {
        if (isForeignFileUrl(url)) return null;
        const request = requestOf(loader, url, context);
        return accept(request, answers.known(request) ?? onUnknown());
      },
    }),
  };
}
