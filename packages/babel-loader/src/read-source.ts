import { createRequire } from "node:module";
import { decodeText, MAX_COMPILED_BYTES, refuseIfTooManyTokens, type LoaderContext } from "@loadwright/loader-kit";
import type jsTokens from "js-tokens";

const MAX_TOKENS = 1_500_000;

function* tokensOf(text: string): Generator {
  const tokenize = createRequire(import.meta.url)("js-tokens") as typeof jsTokens;
  try {
    for (const token of tokenize(text)) {
      if (token.type !== "WhiteSpace" && token.type !== "LineTerminatorSequence") yield token;
    }
  } catch {
    // The tokenizer gives up on a string of several megabytes, which is no trouble for Babel.
  }
}

/** The loader's input as text, unless Babel would run out of memory on it. */
export function readSource(loader: LoaderContext, content: Buffer | string): string {
  const text = decodeText(loader, content, { maxBytes: MAX_COMPILED_BYTES });
  refuseIfTooManyTokens(loader, { file: loader.resourcePath, text }, MAX_TOKENS, tokensOf);
  return text;
}
