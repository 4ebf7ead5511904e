import { fileURLToPath } from "node:url";
import { effectsOn, escapeRequestPath, moduleFolder, relativeRequest } from "@loadwright/loader-kit";
import type { AssetReference, LoaderContext } from "@loadwright/loader-kit";
import { resourceOf } from "./resource-of.ts";

const CSS_LOADER = /(?:^|[\\/])css-loader(?:[\\/?]|$)/;
/** Loaders that put css-loader's result into the page, or into a chunk's stylesheet. */
const APPLIES_STYLES = /style-loader(?:[\\/?]|$)|mini-css-extract-plugin|cssExtractLoader|CssExtractLoader/;

export const isCssLoader = (name: string): boolean => CSS_LOADER.test(name);

/**
 * A URL for a stylesheet whose rule ends in JavaScript that is no URL. Requested as it is, that JavaScript would be
 * emitted as the stylesheet.
 */
export function asLinkedSheet(
  loader: LoaderContext,
  asset: AssetReference,
  esModule: boolean,
): AssetReference | undefined {
  const resource = resourceOf(asset);
  if (!resource) return undefined;
  const { type = "javascript/auto", loaders, isCertain } = effectsOn(loader, resource, esModule ? "url" : "commonjs");
  const later = loaders.slice(0, loaders.findIndex(isCssLoader));
  const givesStyles = loaders.some(isCssLoader) && later.every((name) => APPLIES_STYLES.test(name));
  if (!isCertain || !givesStyles || !type.startsWith("javascript/")) return undefined;
  const emitter = escapeRequestPath(fileURLToPath(new URL("linked-sheet.js", import.meta.url)));
  const request = relativeRequest(moduleFolder(loader), `${emitter}!${resource}`);
  return { request, via: "import" };
}
