import { fileURLToPath, pathToFileURL } from "node:url";
import type { LoaderContext } from "@loadwright/loader-kit";
import type { CanonicalizeContext, Importer } from "sass";
import { emptyRecord, replayDependencies } from "./dependency-record.ts";
import { requestFrom, type Answer, type ImportAnswers } from "./import-answers.ts";
import { loadStylesheet } from "./load-stylesheet.ts";
import { isFileUrl } from "./requests.ts";
import type { ImportRequest } from "./resolve-import.ts";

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
): BundlerImporters {
  const registered = emptyRecord();
  const contents = new Map<string, Buffer | string>();

  function requestOf(url: string, context: CanonicalizeContext): ImportRequest {
    // Sass remembers an answer that was given without a look at `containingUrl`.
    const from = isFileUrl(url) ? undefined : context.containingUrl;
    return requestFrom(loader, url, context.fromImport, from?.protocol === "file:" ? fileURLToPath(from) : undefined);
  }

  function accept({ found, failure, dependencies }: Answer): URL | null {
    replayDependencies(loader, dependencies, registered);
    if (failure) throw failure;
    if (!found) return null;
    loader.addDependency(found.file);
    contents.set(found.file, found.bytes);
    return pathToFileURL(found.file);
  }

  const common = {
    nonCanonicalScheme: "pkg",
    load: (url: URL) => loadStylesheet(loader, url, texts, (file) => contents.get(file)!),
  };
  return {
    waiting: { ...common, canonicalize: async (url, context) => accept(await answers.ask(requestOf(url, context))) },
    immediate: (onUnknown) => ({
      ...common,
      canonicalize: (url, context) => accept(answers.known(requestOf(url, context)) ?? onUnknown()),
    }),
  };
}
