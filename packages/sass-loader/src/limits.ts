import { refuseIfTooManyTokens, type LoaderContext } from "@loadwright/loader-kit";

export const MAX_BYTES: number = 8 * 1024 * 1024;

/** The `sass` package takes up to 1 KB of heap for each. */
export const MAX_TOKENS = 1_200_000;

/** Refuses a text that a compiler in this process would run out of memory on. */
export function refuseIfTooDense(loader: LoaderContext, text: string): void {
  refuseIfTooManyTokens(loader, { file: loader.resourcePath, text }, MAX_TOKENS);
}
