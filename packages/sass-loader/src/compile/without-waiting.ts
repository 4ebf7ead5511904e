import { isStackOverflow } from "@loadwright/loader-kit";
import type { LoaderContext } from "@loadwright/loader-kit";
import type { Importer } from "sass";
import type { BundlerImporters } from "../imports/bundler-importer.ts";
import type { ModernSettings } from "../settings/settings.ts";
import { attempt, withImporter, type Outcome } from "./attempt.ts";
import { isEndless, type Loads } from "./endless-recursion.ts";
import { isSassException, runsInProcess } from "./implementation.ts";
import { runsUsersCode } from "./user-callbacks.ts";

/** The `sass` package is over twice as fast when it need not wait, as it may have to for the user's code. */
export function isFasterWithoutWaiting({ sass, options }: ModernSettings): boolean {
  const { functions = {}, importer, importers = [] } = options;
  const hasUsersCode = importer || importers.some(runsUsersCode) || Object.keys(functions).length > 0;
  return !hasUsersCode && typeof sass.compileString === "function" && runsInProcess(sass);
}

function noting(importer: Importer<"sync">, { urls, sheets }: Loads): Importer<"sync"> {
  return {
    ...importer,
    canonicalize(url, context) {
      const found = importer.canonicalize(url, context);
      urls.push(found?.href);
      return found;
    },
    load(url) {
      const sheet = importer.load(url)!;
      sheets.push({ contents: sheet.contents, syntax: sheet.syntax });
      return sheet;
    },
  };
}

/** Undefined if the entry needs the asynchronous API after all. */
export async function compileWithoutWaiting(
  loader: LoaderContext,
  text: string,
  { sass, options }: ModernSettings,
  bundler: BundlerImporters | undefined,
): Promise<Outcome | undefined> {
  let mustWait = false;
  const loads: Loads = { urls: [], sheets: [] };
  const immediate = bundler?.immediate(() => {
    mustWait = true;
    throw new Error("This import has to wait for the bundler's resolver.");
  });
  const importer = immediate && noting(immediate, loads);
  const outcome = await attempt((all) => sass.compileString!(text, withImporter(all, importer) as object), options);
  if (mustWait) return undefined;
  // The stack holds some 300 calls of a Sass function. The asynchronous API holds any number, until memory runs out.
  const overflowed = "error" in outcome && !isSassException(outcome.error) && isStackOverflow(outcome.error);
  return overflowed && !(await isEndless(loader, text, options, loads)) ? undefined : outcome;
}
