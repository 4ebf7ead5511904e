import { parse, TYPE, type MessageFormatElement, type PluralElement } from "@formatjs/icu-messageformat-parser";
import type { SelectElement } from "@formatjs/icu-messageformat-parser";
import { TextError } from "@loadwright/loader-kit";
import { MAX_DEPTH } from "../limits.ts";
import type { Settings } from "../options.ts";
import { markPlainApostrophes } from "./apostrophes.ts";
import type { Cases, Part } from "./parts.ts";
import { dateOptions, numberStyle } from "./styles.ts";
import { describeSyntaxError, nestsTooDeeply } from "./syntax-errors.ts";

const PLURAL_CATEGORIES = ["zero", "one", "two", "few", "many", "other"];

// The parser has tags, which ICU has not, and so takes the apostrophe in `l'<b>ami</b>` for the start of a quotation.
// It is shown two of Unicode's noncharacters instead.
const hideTags = (text: string): string => text.replaceAll("<", "\ufdd0").replaceAll(">", "\ufdd1");
const PLAIN_APOSTROPHE = "\ufdd2";
const restore = (text: string): string =>
  text.replaceAll("\ufdd0", "<").replaceAll("\ufdd1", ">").replaceAll(PLAIN_APOSTROPHE, "'");

function pluralSelector(selector: string, element: PluralElement): string {
  if (selector.startsWith("=")) return `=${Number(selector.slice(1))}`;
  if (PLURAL_CATEGORIES.includes(selector)) return selector;
  throw new TextError(
    `"${selector}" is no plural case. Use ${PLURAL_CATEGORIES.join(", ")}, or an exact number such as =1.`,
    element.options[selector]!.location!.start.offset,
  );
}

function casesOf(element: PluralElement | SelectElement, settings: Settings, depth: number): Cases {
  if (depth >= MAX_DEPTH) throw nestsTooDeeply(element.location!.start.offset);
  const plural = element.type === TYPE.plural ? element : undefined;
  return Object.entries(element.options).map(([selector, { value }]) => [
    plural ? pluralSelector(selector, plural) : selector,
    value.map((inner) => partOf(inner, settings, depth + 1, plural)),
  ]);
}

function partOf(element: MessageFormatElement, settings: Settings, depth: number, plural?: PluralElement): Part {
  if (element.type === TYPE.pound) {
    return { type: "number", name: plural!.value, style: { options: {} }, offset: plural!.offset };
  }
  const name = element.value;
  switch (element.type) {
    case TYPE.argument:
      return { type: "text", name };
    case TYPE.number:
      return { type: "number", name, style: numberStyle(element, settings) };
    case TYPE.date:
    case TYPE.time:
      return { type: "date", name, options: dateOptions(element, settings) };
    case TYPE.select:
      return { type: "select", name, cases: casesOf(element, settings, depth) };
    case TYPE.plural: {
      const { offset, pluralType: rules = "cardinal" } = element;
      return { type: "plural", name, cases: casesOf(element, settings, depth), offset, rules };
    }
    default:
      return restore(element.value);
  }
}

/** The parser throws a `TextError`, with an offset in the message. */
export function messageParser(locale: string, settings: Settings): (text: string) => Part[] {
  const options = { captureLocation: true, locale: new Intl.Locale(locale) };
  return (text) => {
    if (!/[{']/.test(text)) return [text];
    let elements: MessageFormatElement[];
    try {
      elements = parse(markPlainApostrophes(hideTags(text), PLAIN_APOSTROPHE), options);
    } catch (error) {
      throw describeSyntaxError(error, text);
    }
    return elements.map((element) => partOf(element, settings, 0));
  };
}
