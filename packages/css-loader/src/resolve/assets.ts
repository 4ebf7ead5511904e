import {
  compilerOptions,
  isObject,
  quoteCss,
  type AssetReference,
  type Edit,
  type LoaderContext,
} from "@loadwright/loader-kit";
import { behaviour } from "../majors.ts";
import type { ResolvedOptions } from "../options.ts";
import type { Sheet } from "../scan/read-sheet.ts";
import { assetFinder, URLS } from "./asset-finder.ts";
import { explainHiddenFile } from "./hidden-file.ts";
import { referenceOptions } from "./reference-options.ts";
import type { Reporter } from "./reporter.ts";
import { urlArgument, urlForFilter, urlKind } from "./url-kind.ts";

/** One way in which an asset's URL is written into the CSS. */
export interface AssetUse {
  placeholder: string;
  asset: AssetReference;
  /** The fragment, which is no part of the request. */
  suffix: string;
  needsQuotes: boolean;
}

function hasRuleForData(rules: unknown): boolean {
  const concernsData = (rule: unknown): boolean =>
    isObject(rule) &&
    ("scheme" in rule || "mimetype" in rule || hasRuleForData(rule.rules) || hasRuleForData(rule.oneOf));
  return Array.isArray(rules) && rules.some(concernsData);
}

/** A `!` would read as a loader separator, and the others would need quotes. */
function encodeData(url: string): string {
  return url.replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

/** `font.eot?#iefix` has an empty query that belongs to the fragment. */
function splitFragment(url: string): [string, string] {
  const hash = url.indexOf("#");
  if (hash < 0) return [url, ""];
  const at = url[hash - 1] === "?" ? hash - 1 : hash;
  return [url.slice(0, at), url.slice(at, hash === url.length - 1 ? hash : undefined)];
}

/** Finds the files of a sheet's URLs, and gives the edits that put placeholders in their place. */
export async function resolveAssets(
  loader: LoaderContext,
  options: ResolvedOptions,
  sheet: Sheet,
  reporter: Reporter,
): Promise<{ edits: Edit[]; uses: AssetUse[] }> {
  if (options.url === false || sheet.urls.length === 0) return { edits: [], uses: [] };
  const { keep, onMissing } = referenceOptions("url", options.url);
  const { experiments, module } = compilerOptions(loader);
  const bundlesData = hasRuleForData(module?.rules);
  const requestsByUrl = options.esModule && !behaviour.importsAssets;
  const bundled = { file: true, data: requestsByUrl, web: requestsByUrl && experiments?.buildHttp, other: false };
  const candidates = sheet.urls.filter(({ url }) => bundled[urlKind(url)] && !sheet.placeholders.occurIn(url));
  const find = assetFinder(loader, reporter.input, requestsByUrl);
  const edits: Edit[] = [];
  const pending = [];

  for (const reference of await keep(candidates, ({ url }) => [urlForFilter(url), loader.resourcePath])) {
    const { start, end, needsQuotes } = reference;
    const kind = urlKind(reference.url);
    const url = kind === "data" ? encodeData(reference.url) : reference.url;
    if (kind === "data" && !bundlesData) {
      // The text that the bundler would give back, without the cost of a module for it.
      const href = URL.canParse(url) ? new URL(url).href : url;
      edits.push({ start, end, text: needsQuotes ? quoteCss(href) : urlArgument(href) });
    } else pending.push({ reference, isFile: kind === "file", parts: splitFragment(url) });
  }
  const assets = await Promise.all(
    pending.map(async ({ reference, isFile, parts: [request] }): Promise<AssetReference | undefined> =>
      isFile ? find(request, sheet.inputOffset(reference.offset)) : { request, via: "url" },
    ),
  );

  const uses = new Map<string, AssetUse>();
  for (const [index, { reference, parts }] of pending.entries()) {
    const { start, end, needsQuotes } = reference;
    const [asset, [request, suffix]] = [assets[index], parts];
    if (!asset || (asset.unresolved && onMissing !== "error")) {
      const cause = await explainHiddenFile(loader, request, URLS);
      reporter.missing("url", onMissing, sheet.inputOffset(reference.offset), reference.url, cause);
      continue;
    }
    // Only `new URL()` has a value for a file that is aliased to `false`.
    if (asset.isIgnored && !requestsByUrl) continue;
    const key = `${needsQuotes} ${suffix} ${asset.request}`;
    if (!uses.has(key))
      uses.set(key, { placeholder: sheet.placeholders.forUrl(uses.size), asset, suffix, needsQuotes });
    edits.push({ start, end, text: uses.get(key)!.placeholder });
  }
  return { edits, uses: [...uses.values()] };
}
