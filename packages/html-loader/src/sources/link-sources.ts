import { callOption, compilerOptions, decodeHtmlText, diagnosticAtOffset } from "@loadwright/loader-kit";
import { effectsOn, findHtmlAsset, isFileUrl, linkHtmlAssets, locateTextErrors } from "@loadwright/loader-kit";
import { mayBePlaceholder } from "@loadwright/loader-kit";
import type { AssetReference, LinkedHtml, LoaderContext, SourceMap } from "@loadwright/loader-kit";
import { linkToPage } from "../emit/page-links.ts";
import { asLinkedSheet } from "../emit/sheet-links.ts";
import { behaviour } from "../majors.ts";
import type { Settings, Sources } from "../options.ts";
import { findUrls, type FoundUrl } from "./find-urls.ts";

/** The bundler would give a data URL back as it is, unless a rule of the user's is for it. */
function hasRule(loader: LoaderContext, dataUrl: string): boolean {
  const { type = "asset/inline", loaders } = effectsOn(loader, dataUrl, "url");
  return type !== "asset/inline" || loaders.length > 0;
}

function isBundled(loader: LoaderContext, { url, end, fragmentEnd }: FoundUrl, esModule: boolean): boolean {
  if (isFileUrl(url)) return true;
  if (!behaviour.bundlesAbsoluteUrls) return false;
  if (/^https?:\/\//i.test(url)) return Boolean(compilerOptions(loader).experiments?.buildHttp);
  return esModule && url.startsWith("data:") && end === fragmentEnd && hasRule(loader, url);
}

async function findSource(
  loader: LoaderContext,
  url: string,
  esModule: boolean,
): Promise<AssetReference | string | undefined> {
  if (!isFileUrl(url)) return { request: url, via: "url" };
  const asset = await findHtmlAsset(loader, url);
  return asset && (linkToPage(loader, asset) ?? asLinkedSheet(loader, asset, esModule) ?? asset);
}

async function filterUrls(
  loader: LoaderContext,
  html: string,
  urls: FoundUrl[],
  { urlFilter }: Sources,
): Promise<FoundUrl[]> {
  if (!urlFilter) return urls;
  const wanted: FoundUrl[] = [];
  for (const place of urls) {
    // A filter is written for URLs, and may well throw on `%BASE%/a.png`.
    if (mayBePlaceholder(place.url) && !(await findHtmlAsset(loader, place.url))?.file) continue;
    const written = place.url + decodeHtmlText(html.slice(place.end, place.fragmentEnd));
    const ask = (): unknown => urlFilter(place.attribute, written, loader.resourcePath);
    if (callOption("sources.urlFilter", ask)) wanted.push(place);
  }
  return wanted;
}

/** Puts a slot in the place of each URL that the `sources` option bundles. */
export async function linkSources(
  loader: LoaderContext,
  input: { source: string; map: SourceMap | undefined },
  { sources, onMissing, esModule }: Settings,
): Promise<LinkedHtml> {
  const given = typeof sources === "object" ? sources : {};
  const search = {
    list: given.list,
    scriptingEnabled: given.scriptingEnabled ?? (sources !== true || !behaviour.readsNoscript),
    resourcePath: loader.resourcePath,
    isBundled: (place: FoundUrl) => isBundled(loader, place, esModule),
  };
  const { urls, faults } = sources
    ? await locateTextErrors(loader, input, () => findUrls(input.source, search))
    : { urls: [], faults: [] };
  for (const { offset, message } of faults) loader.emitError(diagnosticAtOffset(loader, input, offset, message));
  return linkHtmlAssets(loader, input.source, await filterUrls(loader, input.source, urls, given), {
    onMissing,
    describe: ({ start }, reason) => diagnosticAtOffset(loader, input, start, reason),
    find: (url) => findSource(loader, url, esModule),
  });
}
