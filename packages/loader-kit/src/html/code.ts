import { declareAsset } from "../assets/asset-reference.ts";
import { stringLiteral } from "../loader/generated-code.ts";
import type { AssetSlot, LinkedHtml } from "./assets.ts";

const ESCAPE_FOR_HTML = `function __escapeUrl(url, unsafe) {
  return String(url).replace(unsafe, function (character) { return "&#" + character.charCodeAt(0) + ";"; });
}
`;

/** Its escapes hold in `url()` with any quotes or none, in an attribute and in a `<style>` alike. */
const ESCAPE_FOR_CSS = `function __escapeCssUrl(url) {
  return String(url).replace(/[\\s"'\`()<>&\\\\]/g, function (character) {
    return "\\\\" + ("00000" + character.charCodeAt(0).toString(16)).slice(-6);
  });
}
`;

/** What would end an attribute's value early, by its quote. A URL is known only at run time, and may be a data URI. */
const UNSAFE = { '"': '"', "'": "'", "": "[\\s\"'`<>]" };

/** The bundlers recurse once for each `+` of a sum. */
const MAX_SLOTS_IN_SUM = 200;

const nameOfAsset = (index: number): string => `___HTML_LOADER_IMPORT_${index}___`;

function urlExpression({ asset, quote, syntax }: AssetSlot): string {
  const name = nameOfAsset(asset);
  if (syntax === "css") return `__escapeCssUrl(${name})`;
  const url = syntax === "srcset" ? `String(${name}).replace(/\\s/g, encodeURIComponent)` : name;
  return `__escapeUrl(${url}, /${UNSAFE[quote]}|&(?=#|\\w+;)/g)`;
}

/** The statements that must come before the result of `fillAssetSlots` or `htmlExpression`. */
export function declareHtmlAssets({ assets, slots }: LinkedHtml, esModule: boolean): string {
  const helpers = new Set(slots.map(({ syntax }) => (syntax === "css" ? ESCAPE_FOR_CSS : ESCAPE_FOR_HTML)));
  return [...assets.map((asset, index) => declareAsset(nameOfAsset(index), asset, esModule)), ...helpers].join("");
}

export function slotPattern({ marker }: LinkedHtml): RegExp {
  return new RegExp(`${marker}(\\d+)_`, "g");
}

/** What stands around an expression to put it into a literal. */
const SPLICES = { template: ["${", "}"], sum: ['" + ', ' + "'], list: ['", ', ', "'] } as const;

/** Turns the slots in a literal of the HTML into the assets' URLs. */
export function fillAssetSlots(literal: string, linked: LinkedHtml, form: keyof typeof SPLICES): string {
  const [before, after] = SPLICES[form];
  return literal.replace(
    slotPattern(linked),
    (_, index: string) => before + urlExpression(linked.slots[Number(index)]!) + after,
  );
}

/** An ES5 expression for the HTML. */
export function htmlExpression(linked: LinkedHtml): string {
  const literal = stringLiteral(linked.html);
  return linked.slots.length > MAX_SLOTS_IN_SUM
    ? `[${fillAssetSlots(literal, linked, "list")}].join("")`
    : fillAssetSlots(literal, linked, "sum");
}
