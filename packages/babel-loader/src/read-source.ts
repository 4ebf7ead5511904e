import { createRequire } from "node:module";
import { decodeText, MAX_COMPILED_BYTES, readRegistered, refuseIfLarger } from "@loadwright/loader-kit";
import { refuseIfTooManyTokens, type LoaderContext } from "@loadwright/loader-kit";
import type jsTokens from "js-tokens";

const MAX_TOKENS = 1_600_000;
/** These add no node to the syntax tree. */
const FREE = /^[\s,)\]}]/;

/**
 * The loader's input as text. The loader is not `raw`, because wrappers copy that flag and then get bytes. So where the
 * bundler could not read the file as UTF-8, its bytes are read again.
 */
export async function readSource(loader: LoaderContext, content: Buffer | string): Promise<string> {
  const isGarbled = typeof content === "string" && (content.includes("\ufffd") || content.slice(0, 2).includes("\0"));
  const bytes = isGarbled ? await readRegistered(loader, loader.resourcePath).catch(() => undefined) : undefined;
  const isSameFile = bytes !== undefined && new TextDecoder().decode(bytes) === content;
  return decodeText(loader, isSameFile ? bytes : content, { maxBytes: Infinity });
}

function* tokensOf(text: string): Generator {
  const tokenize = createRequire(import.meta.url)("js-tokens") as typeof jsTokens;
  try {
    for (const token of tokenize(text)) {
      if (!FREE.test(token.value)) yield token;
    }
  } catch {
    // The tokenizer gives up on a string of several megabytes, which is no trouble for Babel.
  }
}

/** Refuses a source that Babel would run out of memory on. */
export function checkLimits(loader: LoaderContext, text: string): void {
  refuseIfLarger(loader, loader.resourcePath, text.length, MAX_COMPILED_BYTES);
  refuseIfTooManyTokens(loader, { file: loader.resourcePath, text }, MAX_TOKENS, tokensOf);
}
