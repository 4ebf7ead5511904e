import { T } from "@loadwright/loader-kit";
import { splitAt, type Range } from "../value-walk.ts";
import { readNames, referring, type KindReader, type Site } from "./site.ts";

/** No `@counter-style` can replace these. */
const FIXED_STYLES = ["decimal", "disc", "square", "circle", "disclosure-open", "disclosure-closed"];

/** The properties and descriptors that name a style, each with the words that it reads otherwise. */
const KEYWORDS_BY_PROPERTY = new Map([
  ["list-style", ["inside", "outside"]],
  ["list-style-type", []],
  ["fallback", []],
  ["speak-as", ["auto", "bullets", "numbers", "words", "spell-out"]],
]);

/** Which argument is the style: `counters(item, ".", style)`. */
const STYLE_ARGUMENT = new Map([
  ["counter", 1],
  ["counters", 2],
  ["target-counter", 2],
  ["target-counters", 3],
]);

function readCounterFunctions(site: Site, [from, to]: Range): void {
  const { tokens } = site;
  for (let index = from; index < to; index++) {
    const position = tokens.type(index) === T.Function ? STYLE_ARGUMENT.get(tokens.keyword(index)) : undefined;
    if (position === undefined) continue;
    const style = splitAt(tokens, [index + 1, tokens.closingParenthesis(index, to)], T.Comma)[position];
    if (style) readNames(site, style);
  }
}

export const counterStyles: KindReader = {
  atRule(site, name, prelude) {
    if (name === "counter-style") readNames(site, prelude, FIXED_STYLES);
  },
  declaration(site, property, [from, to]) {
    const keywords = KEYWORDS_BY_PROPERTY.get(property);
    const first = site.tokens.skipBlank(from);
    if (keywords) readNames(referring(site), [from, to], keywords);
    else if (property === "system" && site.tokens.is(first, T.Ident, "extends"))
      readNames(referring(site), [first + 1, to]);
    else readCounterFunctions(referring(site), [from, to]);
  },
};
