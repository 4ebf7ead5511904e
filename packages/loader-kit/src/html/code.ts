import { declareAsset } from "../assets/asset-reference.ts";
import type { AssetSlot, LinkedHtml } from "./assets.ts";

const ESCAPE_FUNCTION = `function __escapeUrl(url, unsafe) {
  return String(url).replace(unsafe, function (character) { return "&#" + character.charCodeAt(0) + ";"; });
}
`;

/** What would end an attribute's value early, by its quote. A URL is known only at run time, and may be a data URI. */
const UNSAFE = { '"': '"', "'": "'", "": "[\\s\"'`<>]" };

function urlExpression({ asset, quote, inSrcset }: AssetSlot): string {
  const url = inSrcset ? `String(__asset${asset}).replace(/\\s/g, encodeURIComponent)` : `__asset${asset}`;
  return `__escapeUrl(${url}, /${UNSAFE[quote]}|&(?=#|\\w+;)/g)`;
}

/** The statements that must come before the result of `fillAssetSlots`. */
export function declareHtmlAssets({ assets }: LinkedHtml, esModule: boolean): string {
  if (assets.length === 0) return "";
  return assets.map((asset, index) => declareAsset(`__asset${index}`, asset, esModule)).join("") + ESCAPE_FUNCTION;
}

export function slotPattern({ marker }: LinkedHtml): RegExp {
  return new RegExp(`${marker}(\\d+)_`, "g");
}

/** Turns the slots in a double-quoted or template literal of the HTML into the assets' URLs. */
export function fillAssetSlots(literal: string, linked: LinkedHtml, isTemplate = false): string {
  return literal.replace(slotPattern(linked), (_, index: string) => {
    const url = urlExpression(linked.slots[Number(index)]!);
    return isTemplate ? `\${${url}}` : `" + ${url} + "`;
  });
}
