import path from "node:path";
import { findAsset } from "../assets/asset-reference.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { moduleFolder } from "../host/module-folder.ts";
import type { LoaderResult } from "../loader/define-loader.ts";
import { applyEdits, mapEdits, type Edit } from "../text/source-maps.ts";
import { readerWithoutFallback } from "./direct-reader.ts";
import { quoteCss } from "./escapes.ts";
import { urlFallback } from "./url-fallback.ts";
import { offeredUrlOrigins } from "./url-origins.ts";
import { urlUses } from "./url-uses.ts";

/** Rules out most sheets without a scan. */
const MAY_HAVE_RELATIVE_URL = /url\(\s*(?!["']?(?:data:|https?:|[/#]))|image-set\(|@import/i;

/**
 * Does what our css-loader would, for a reader that cannot: points each URL that would fail the build at the file
 * beside the partial that wrote it. It comes after `offerUrlOrigins`, and takes the `meta` which that gave.
 */
export async function fixLostUrls(loader: LoaderContext, css: string, meta: unknown, hasMap: boolean): Promise<Edit[]> {
  const looksFor = MAY_HAVE_RELATIVE_URL.test(css) && (await readerWithoutFallback(loader, hasMap));
  if (!looksFor) return [];
  const isElsewhere = (file: string): boolean => path.dirname(file) !== moduleFolder(loader);
  if (!offeredUrlOrigins(loader, meta).some(({ files }) => files().some(isElsewhere))) return [];

  async function ifFound(url: string): Promise<string | undefined> {
    const asset = await findAsset(loader, url.split("#", 1)[0]!);
    return asset && !asset.unresolved ? url : undefined;
  }
  const fromWriter = urlFallback(loader, { source: css, map: undefined, meta }, ifFound);

  const edits: Edit[] = [];
  for (const use of urlUses(css)) {
    const { written, start, end, isIgnored } = use;
    if (isIgnored || URL.canParse(written) || /^(?:[/#]|$)/.test(written) || (await ifFound(written))) continue;
    const url = (await looksFor(use)) && (await fromWriter(written, start));
    if (url) edits.push({ start, end, text: /["']/.test(css[start]!) ? quoteCss(url) : `url(${quoteCss(url)})` });
  }
  return edits;
}

/** A loader's result after `fixLostUrls`. A changed text loses its `meta`, which can hold a syntax tree. */
export async function withLostUrlsFixed(
  loader: LoaderContext,
  result: LoaderResult & { content: string },
): Promise<LoaderResult> {
  const { content: source, map, meta } = result;
  const edits = await fixLostUrls(loader, source, meta, map !== undefined);
  if (edits.length === 0) return result;
  return { content: applyEdits(source, edits), map: map && mapEdits({ source, map }, edits, loader.resourcePath) };
}
