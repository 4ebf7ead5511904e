import { isStackOverflow, type LoaderContext } from "@loadwright/loader-kit";
import type { BundlerImporters } from "../imports/bundler-importer.ts";
import type { ImportAnswers } from "../imports/import-answers.ts";
import type { ModernSettings } from "../settings/settings.ts";
import { attempt, withImporters, type Outcome } from "./attempt.ts";
import { isEndless } from "./endless-recursion.ts";
import { isSassException, runsInProcess } from "./implementation.ts";
import { runsUsersCode } from "./user-callbacks.ts";

/** The `sass` package is over twice as fast when it need not wait, as it may have to for the user's code. */
export function isFasterWithoutWaiting({ sass, options }: ModernSettings): boolean {
  const { functions = {}, importer, importers = [] } = options;
  const hasUsersCode = importer || importers.some(runsUsersCode) || Object.keys(functions).length > 0;
  return !hasUsersCode && typeof sass.compileString === "function" && runsInProcess(sass);
}

/** Undefined if the entry needs the asynchronous API after all. */
export async function compileWithoutWaiting(
  loader: LoaderContext,
  text: string,
  { sass, options }: ModernSettings,
  answers: ImportAnswers,
  bundler: BundlerImporters | undefined,
): Promise<Outcome | undefined> {
  let mustWait = false;
  const importer = bundler?.immediate(() => {
    mustWait = true;
    throw new Error("This import has to wait for the bundler's resolver.");
  });
  const outcome = await attempt((all) => sass.compileString!(text, withImporters(all, importer) as object), options);
  if (mustWait) return undefined;
  // The stack holds some 300 calls of a Sass function. The asynchronous API holds any number, until memory runs out.
  const overflowed = "error" in outcome && !isSassException(outcome.error) && isStackOverflow(outcome.error);
  return overflowed && !(await isEndless(loader, text, options, answers.resolved())) ? undefined : outcome;
}
