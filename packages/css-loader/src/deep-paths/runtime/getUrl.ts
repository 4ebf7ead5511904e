import { assetUrl } from "../../runtime/asset-url.ts";

/** Takes a URL, or a module that exports one. */
export default function getUrl(asset: unknown, options?: { hash?: string; needQuotes?: boolean }): unknown {
  if (!asset) return asset;
  var exported = asset as { __esModule?: boolean; default?: unknown };
  var url = exported.__esModule ? exported.default : asset;
  return assetUrl(url, (options && options.hash) || "", options && options.needQuotes);
}
