import { findAsset, quoteCss, urlFallback, urlUses, type Edit, type LoaderContext } from "@loadwright/loader-kit";
import type { Compiled } from "../compile/compiled.ts";
import { readerWithoutFallback } from "./later-loaders.ts";

/** Rules out most sheets without a scan. */
const MAY_HAVE_RELATIVE_URL = /url\(\s*(?!["']?(?:data:|https?:|[/#]))|image-set\(|@import/i;

/**
 * Does what our css-loader would, for a reader that cannot: points each URL that would fail the build at the file
 * beside the partial that wrote it.
 */
export async function mendLostUrls(loader: LoaderContext, { css, files }: Compiled): Promise<Edit[]> {
  const looksFor = files.length > 0 && MAY_HAVE_RELATIVE_URL.test(css) && (await readerWithoutFallback(loader));
  if (!looksFor) return [];
  async function ifFound(url: string): Promise<string | undefined> {
    const asset = await findAsset(loader, url.split("#", 1)[0]!);
    return asset && !asset.unresolved ? url : undefined;
  }
  const fromWriter = urlFallback(loader, { source: css, map: undefined }, ifFound);

  const edits: Edit[] = [];
  for (const use of urlUses(css)) {
    const { written, start, end, isIgnored } = use;
    if (isIgnored || URL.canParse(written) || /^(?:[/#]|$)/.test(written) || (await ifFound(written))) continue;
    const url = (await looksFor(use)) && (await fromWriter(written, start));
    if (url) edits.push({ start, end, text: /["']/.test(css[start]!) ? quoteCss(url) : `url(${quoteCss(url)})` });
  }
  return edits;
}
