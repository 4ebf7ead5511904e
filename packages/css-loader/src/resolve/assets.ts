import {
  compilerOptions,
  findAsset,
  isObject,
  quoteCss,
  urlArgument,
  type AssetReference,
  type Edit,
  type LoaderContext,
} from "@loadwright/loader-kit";
import type { ResolvedOptions } from "../options.ts";
import type { Sheet } from "../scan/read-sheet.ts";
import type { Reporter } from "./reporter.ts";
import { urlForFilter, urlKind } from "./url-kind.ts";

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
  const { filter, onMissing = "error" } = options.url === true ? {} : options.url;
  const { experiments, module } = compilerOptions(loader);
  const bundlesData = hasRuleForData(module?.rules);
  const resolve = loader.getResolve({ dependencyType: "url", preferRelative: true });
  const lookUps = new Map<string, Promise<AssetReference | undefined>>();
  const edits: Edit[] = [];
  const pending = [];

  for (const reference of sheet.urls) {
    const { start, end, needsQuotes } = reference;
    const kind = urlKind(reference.url);
    const wanted =
      kind === "file" || (options.esModule && (kind === "data" || (kind === "web" && experiments?.buildHttp)));
    if (!wanted || sheet.placeholders.occurIn(reference.url)) continue;
    if (filter && !filter(urlForFilter(reference.url), loader.resourcePath)) continue;
    const url = kind === "data" ? encodeData(reference.url) : reference.url;
    if (kind === "data" && !bundlesData) {
      // The text that the bundler would give back, without the cost of a module for it.
      const href = URL.canParse(url) ? new URL(url).href : url;
      edits.push({ start, end, text: needsQuotes ? quoteCss(href) : urlArgument(href) });
      continue;
    }
    const [request, suffix] = splitFragment(url);
    if (!lookUps.has(request)) {
      lookUps.set(
        request,
        kind === "file" ? findAsset(loader, request, resolve) : Promise.resolve({ request, via: "url" }),
      );
    }
    pending.push({ reference, suffix, lookUp: lookUps.get(request)! });
  }

  const uses = new Map<string, AssetUse>();
  for (const { reference, suffix, lookUp } of pending) {
    const { start, end, needsQuotes } = reference;
    const asset = await lookUp;
    if (!asset || (asset.unresolved && onMissing !== "error")) {
      reporter.missing("url", onMissing, sheet.inputOffset(reference.offset), reference.url);
      continue;
    }
    const key = `${needsQuotes} ${suffix} ${asset.request}`;
    if (!uses.has(key))
      uses.set(key, { placeholder: sheet.placeholders.forUrl(uses.size), asset, suffix, needsQuotes });
    edits.push({ start, end, text: uses.get(key)!.placeholder });
  }
  return { edits, uses: [...uses.values()] };
}
