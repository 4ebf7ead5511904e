import { cachesOnDisk, prefixMinifiedAssets, type LoaderContext } from "@loadwright/loader-kit";

const NON_ASCII_ESCAPE = /\\0*(?:[89a-f][\da-f]|[1-9a-f][\da-f]{2})/i;

function charsetRule(name: string, read: () => string): string | undefined {
  if (!/\.css(?:\?|$)/i.test(name)) return undefined;
  const css = read();
  return /[^\0-\x7f]/.test(css) && !/^(?:\ufeff|@charset)/.test(css) ? '@charset "UTF-8";' : undefined;
}

/** Rspack's minifier turns escapes back into characters and drops `@charset`, so that is put back after it. */
export function keepCharsetWhenMinified(loader: LoaderContext, css: string): void {
  if (!NON_ASCII_ESCAPE.test(css) || !prefixMinifiedAssets(loader, charsetRule)) return;
  // A build that took this module from disk would not run the loader, and so not get the rule.
  if (cachesOnDisk(loader)) loader.cacheable(false);
}
