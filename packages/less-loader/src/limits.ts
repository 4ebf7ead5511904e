import { refuseIfTooManyTokens, type LoaderContext } from "@loadwright/loader-kit";

const MAX_TOKENS = 1_200_000;

/** Refuses a text that Less would run out of memory on. It parses no imported CSS file unless it is told to. */
export function refuseIfTooDense(loader: LoaderContext, file: string, text: string): void {
  if (file === loader.resourcePath || !file.endsWith(".css")) refuseIfTooManyTokens(loader, { file, text }, MAX_TOKENS);
}
