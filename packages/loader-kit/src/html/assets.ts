import { findAsset, reportMissing, type AssetReference, type OnMissing } from "../assets/asset-reference.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { hasUnseenAlias } from "../host/request-interceptors.ts";
import { Diagnostic, displayPath } from "../messages/diagnostics.ts";
import { applyEdits, type Edit } from "../text/source-maps.ts";
import type { HtmlUrl, UrlSurroundings } from "./urls.ts";

/** A place in HTML that gets an asset's URL at run time. */
export interface AssetSlot extends UrlSurroundings {
  /** An index into `assets`. */
  asset: number;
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
  /** Gives the asset behind a URL, or the text to put in its place. */
  find: (url: string) => Promise<AssetReference | string | undefined>;
}

/** Faults of one kind that are reported singly for one file. Placing each takes a pass over the text. */
export const MAX_REPORTS = 100;

/** A word that does not occur in the text. */
export function unusedMarker(text: string, name: string): string {
  const used = new Set(text.match(new RegExp(`__${name}\\d+(?=_)`, "g")));
  let attempt = 0;
  while (used.has(`__${name}${attempt}`)) attempt++;
  return `__${name}${attempt}_`;
}

/** What a URL may mean, the likeliest first, and the one to leave to the bundler's plugins if no file is found. */
function readingsOf(url: string): { readings: string[]; fallback: string } {
  if (/^(?:\/|~|[a-z]:\/|file:)|!/i.test(url)) return { readings: [url], fallback: url };
  const beside = /^\.{1,2}\//.test(url) ? url : `./${url}`;
  // html-loader drops whatever stands before a `~`, and not only a folder.
  const tildeAt = url.split("?", 1)[0]!.lastIndexOf("~");
  const inPackage = tildeAt < 0 ? [] : [url.slice(tildeAt)];
  return { readings: [...new Set([beside, url, ...inPackage])], fallback: inPackage[0] ?? beside };
}

/** As `findAsset`, but a file beside the page comes before an alias or a package, as it does in a browser. */
export async function findHtmlAsset(loader: LoaderContext, url: string): Promise<AssetReference | undefined> {
  const { readings, fallback } = readingsOf(url.replaceAll("\\", "/"));
  const forBundler = readings.find((reading) => hasUnseenAlias(loader, reading)) ?? fallback;
  let unresolved: AssetReference | undefined;
  for (const reading of readings) {
    const asset = await findAsset(loader, reading);
    if (asset && !asset.unresolved) return asset;
    if (asset && (!unresolved || reading === forBundler)) unresolved = asset;
  }
  return unresolved;
}

/** A lookup holds much memory while it runs. */
const LOOKUPS_AT_ONCE = 256;

async function findEach<Found>(urls: string[], find: (url: string) => Promise<Found>): Promise<Map<string, Found>> {
  const found = new Map<string, Found>();
  for (let from = 0; from < urls.length; from += LOOKUPS_AT_ONCE) {
    await Promise.all(urls.slice(from, from + LOOKUPS_AT_ONCE).map(async (url) => found.set(url, await find(url))));
  }
  return found;
}

/** Finds the files behind URLs, which are in the order of the text, and puts a slot in the place of each. */
export async function linkHtmlAssets(
  loader: LoaderContext,
  html: string,
  urls: readonly HtmlUrl[],
  { onMissing, describe, find }: LinkOptions,
): Promise<LinkedHtml> {
  const found = await findEach([...new Set(urls.map(({ url }) => url))], find);
  const marker = unusedMarker(html, "asset");
  const assets: AssetReference[] = [];
  const indexes = new Map<string, number>();
  const slots: AssetSlot[] = [];
  const edits: Edit[] = [];
  let missing = 0;
  for (const place of urls) {
    const { url, start, end, syntax, quote, isDoubtful } = place;
    const asset = found.get(url);
    // Should the bundler not answer either, it fails the build.
    const mayFailBuild = onMissing === "error" && !isDoubtful;
    if (typeof asset === "string") edits.push({ start, end, text: asset });
    else if (asset && (!asset.unresolved || mayFailBuild)) {
      if (!indexes.has(asset.request)) indexes.set(asset.request, assets.push(asset) - 1);
      edits.push({ start, end, text: `${marker}${slots.length}_` });
      slots.push({ asset: indexes.get(asset.request)!, syntax, quote });
    } else if (!isDoubtful && ++missing <= MAX_REPORTS) {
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
