import { Diagnostic, displayPath, firstPastLimit, type LoaderContext } from "@loadwright/loader-kit";

export const MAX_BYTES: number = 8 * 1024 * 1024;

/** The `sass` package takes up to 1 KB of heap for each. Bytes say little, as an inlined font costs next to nothing. */
export const MAX_WORDS_AND_SIGNS = 1_250_000;

/** Refuses a text that a compiler in this process could not hold in a heap of 2 GB. */
export function refuseIfTooDense(loader: LoaderContext, text: string): void {
  if (text.length <= MAX_WORDS_AND_SIGNS) return;
  if (firstPastLimit(text.matchAll(/[\w-]+|[^\s\w]/g), MAX_WORDS_AND_SIGNS)) {
    throw new Diagnostic(
      `${displayPath(loader, loader.resourcePath)} has more than ${MAX_WORDS_AND_SIGNS.toLocaleString("en")} words and signs, the limit with the sass package. Split it, or use sass-embedded.`,
    );
  }
}
