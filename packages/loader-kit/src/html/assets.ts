import { findAsset, reportMissing, type AssetReference, type OnMissing } from "../assets/asset-reference.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { Diagnostic, displayPath } from "../messages/diagnostics.ts";
import { applyEdits, type Edit } from "../text/source-maps.ts";
import { decodeHtmlText, type HtmlAttribute } from "./scan.ts";
import type { HtmlUrl } from "./urls.ts";

/** A place in HTML that gets an asset's URL at run time. */
export interface AssetSlot {
  /** An index into `assets`. */
  asset: number;
  quote: HtmlAttribute["quote"];
  inSrcset: boolean;
}

/** HTML in which `${marker}${index}_` stands for each slot, so that it can still be minified as HTML. */
export interface LinkedHtml {
  html: string;
  marker: string;
  slots: AssetSlot[];
  assets: AssetReference[];
}

export interface LinkOptions {
  onMissing: OnMissing;
  /** Places a message about a URL in the file that the author wrote. */
  describe: (url: HtmlUrl, reason: string) => Diagnostic;
  /** Stands in for `findHtmlAsset`. */
  find?: (url: string) => Promise<AssetReference | undefined>;
}

/** Faults of one kind that are reported singly for one file. Placing each takes a pass over the text. */
export const MAX_REPORTS = 100;

/** A word that does not occur in the text. */
export function unusedMarker(text: string, name: string): string {
  let attempt = 0;
  while (text.includes(`__${name}${attempt}_`)) attempt++;
  return `__${name}${attempt}_`;
}

/** A URL as a browser reads it, without its fragment. `end` is where that fragment starts in the HTML. */
export function readHtmlUrl(html: string, { start, end }: HtmlUrl): { url: string; end: number } {
  const written = html.slice(start, end);
  // The `#` of `&#39;` starts no fragment, and `&#35;` does.
  const fragmentAt = written.search(/(?<!&)#|&#0*35(?!\d)|&#x0*23(?![\da-f])|&num;/i);
  const kept = fragmentAt < 0 ? written : written.slice(0, fragmentAt);
  return { url: decodeHtmlText(kept).replace(/[\t\n\r]/g, ""), end: start + kept.length };
}

/** False for a URL of another server or scheme, and for one of the page itself. One letter is a Windows drive. */
export function isFileUrl(url: string): boolean {
  return /^file:/i.test(url) || !/^(?:$|[?#]|[\\/]{2}|[a-z][a-z\d+.-]+:)/i.test(url);
}

/** As `findAsset`, but a file beside the page comes before an alias or a package, as it does in a browser. */
export async function findHtmlAsset(loader: LoaderContext, url: string): Promise<AssetReference | undefined> {
  const slashed = url.replaceAll("\\", "/");
  const isBare = !/^(?:\.{0,2}\/|~|[a-z]:\/|file:)|!/i.test(slashed);
  const beside = isBare ? await findAsset(loader, `./${slashed}`) : undefined;
  if (beside && !beside.unresolved) return beside;
  const asWritten = await findAsset(loader, slashed);
  return asWritten?.unresolved ? (beside ?? asWritten) : (asWritten ?? beside);
}

/** How the placeholders of many template languages start: `%PUBLIC_URL%/a.png`, `[[src]]`, `$base/a.png`. */
const MAY_BE_PLACEHOLDER = /^[{}[\]*;,'§$%&(=`´^°<>]/;

/** Finds the files behind URLs, which are in the order of the text, and puts a slot in the place of each. */
export async function linkHtmlAssets(
  loader: LoaderContext,
  html: string,
  urls: readonly HtmlUrl[],
  { onMissing, describe, find = (url) => findHtmlAsset(loader, url) }: LinkOptions,
): Promise<LinkedHtml> {
  const readings = urls.map((place) => ({ place, ...readHtmlUrl(html, place) }));
  const distinct = [...new Set(readings.map(({ url }) => url))];
  const found = new Map(await Promise.all(distinct.map(async (url) => [url, await find(url)] as const)));

  const marker = unusedMarker(html, "asset");
  const assets: AssetReference[] = [];
  const indexes = new Map<string, number>();
  const slots: AssetSlot[] = [];
  const edits: Edit[] = [];
  let missing = 0;
  for (const { place, url, end } of readings) {
    const asset = found.get(url);
    // Should the bundler not answer either, it fails the build.
    const mayFailBuild = onMissing === "error" && !MAY_BE_PLACEHOLDER.test(url);
    if (asset && (!asset.unresolved || mayFailBuild)) {
      if (!indexes.has(asset.request)) indexes.set(asset.request, assets.push(asset) - 1);
      edits.push({ start: place.start, end, text: `${marker}${slots.length}_` });
      slots.push({ asset: indexes.get(asset.request)!, quote: place.attribute.quote, inSrcset: place.inSrcset });
    } else if (!MAY_BE_PLACEHOLDER.test(url) && ++missing <= MAX_REPORTS) {
      const reason = `Can't resolve '${url}'. Correct the path, or set "onMissing" to "warn" or "ignore" to leave such URLs as written.`;
      reportMissing(loader, onMissing, () => describe(place, reason));
    }
  }
  if (missing > MAX_REPORTS) {
    const summary = `${displayPath(loader, loader.resourcePath)}: ${missing - MAX_REPORTS} more URLs can't be resolved.`;
    reportMissing(loader, onMissing, () => new Diagnostic(summary));
  }
  return { html: applyEdits(html, edits), marker, slots, assets };
}
