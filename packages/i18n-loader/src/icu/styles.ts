import { parse, type DateElement, type NumberElement, type NumberSkeleton } from "@formatjs/icu-messageformat-parser";
import { TYPE, type TimeElement } from "@formatjs/icu-messageformat-parser";
import { messageOf, perProcess, TextError } from "@loadwright/loader-kit";
import type { Settings } from "../options.ts";
import type { NumberStyle } from "./parts.ts";

type StyledElement = NumberElement | DateElement | TimeElement;

const DATE_STYLES = ["short", "medium", "long", "full"] as const;

/** The parser has these two the wrong way round. */
const CURRENCY_DISPLAYS = new Map<string, "symbol" | "code">([
  ["unit-width-short", "symbol"],
  ["unit-width-iso-code", "code"],
]);

/** Stems that ask for what `Intl` does anyway. */
const DEFAULT_STEMS = new Set(["group-auto", "decimal-auto", "precision-currency-standard", "base-unit"]);

const fault = (element: StyledElement, reason: string): TextError =>
  new TextError(reason, element.location!.start.offset);

/** The parser passes over a stem that it does not know, which shows when that stem stands alone. */
function isUnderstood({ stem, options }: NumberSkeleton["tokens"][number]): boolean {
  const [alone] = parse(`{n, number, ::${[stem, ...options].join("/")}}`) as [NumberElement];
  return DEFAULT_STEMS.has(stem) || Object.keys((alone.style as NumberSkeleton).parsedOptions).length > 0;
}

function skeletonStyle(element: NumberElement, { tokens, parsedOptions }: NumberSkeleton): NumberStyle {
  const unknown = tokens.find((token) => !isUnderstood(token));
  if (unknown) throw fault(element, `"${unknown.stem}" is no part of a number skeleton that Intl supports.`);
  const { scale, ...options } = parsedOptions;
  if (Number.isNaN(scale)) throw fault(element, '"scale" needs a number, as in "scale/0.01".');
  for (const { stem } of tokens) options.currencyDisplay = CURRENCY_DISPLAYS.get(stem) ?? options.currencyDisplay;
  // `%x100` asks for the multiplication that Intl does for every percentage.
  return { options, scale: options.style === "percent" && scale === 100 ? undefined : scale };
}

const acceptedOptions = perProcess(() => new Set<string>());

/** So that options which `Intl` refuses fail the build, and not the page. */
function tryOut(element: StyledElement, options: Intl.NumberFormatOptions): void {
  const key = JSON.stringify(options);
  if (acceptedOptions().has(key)) return;
  try {
    new Intl.NumberFormat("en", options).format(0);
  } catch (error) {
    throw fault(element, `Intl refuses this number skeleton: ${messageOf(error)}`);
  }
  acceptedOptions().add(key);
}

export function numberStyle(element: NumberElement, { currency }: Settings): NumberStyle {
  const { style } = element;
  if (!style) return { options: {} };
  if (typeof style === "object") {
    const skeleton = skeletonStyle(element, style);
    tryOut(element, skeleton.options);
    return skeleton;
  }
  if (style === "integer") return { options: { maximumFractionDigits: 0 } };
  if (style === "percent") return { options: { style } };
  if (style !== "currency") {
    throw fault(element, `"${style}" is no number style. Use integer, percent, currency, or a skeleton such as ::.00`);
  }
  if (currency) return { options: { style, currency } };
  throw fault(element, 'the currency is not known. Write "::currency/EUR", or set the "currency" option.');
}

export function dateOptions(element: DateElement | TimeElement, { timeZone }: Settings): Intl.DateTimeFormatOptions {
  const style = element.style ?? "medium";
  const named = DATE_STYLES.find((one) => one === style);
  if (named) return { [element.type === TYPE.date ? "dateStyle" : "timeStyle"]: named, timeZone };
  if (typeof style === "object" && Object.keys(style.parsedOptions).length > 0)
    return { ...style.parsedOptions, timeZone };
  const written = typeof style === "object" ? `::${style.pattern}` : style;
  throw fault(element, `"${written}" is no date style. Use ${DATE_STYLES.join(", ")}, or a skeleton such as ::yMMMd`);
}
