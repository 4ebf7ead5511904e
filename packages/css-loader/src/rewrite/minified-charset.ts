import { compilerOptions, isRspack, prefixStylesheets, type LoaderContext } from "@loadwright/loader-kit";

const NON_ASCII_ESCAPE = /\\0*(?:[89a-f][\da-f]|[1-9a-f][\da-f]{2})/i;

function charsetRule(css: string): string | undefined {
  return /[^\0-\x7f]/.test(css) && !/^(?:\ufeff|@charset)/.test(css) ? '@charset "UTF-8";' : undefined;
}

/** Rspack's minifier turns escapes back into characters and drops `@charset`, so that is put back after it. */
export function keepCharsetWhenMinified(loader: LoaderContext, css: string): void {
  const isMinified = isRspack(loader) && compilerOptions(loader).optimization?.minimize;
  if (isMinified && NON_ASCII_ESCAPE.test(css)) prefixStylesheets(loader, "afterMinifiers", charsetRule);
}
