// On some markup the minifier's time grows with the square of the length. This counts those steps beforehand.
import { MAX_NESTING_DEPTH, visitHtml } from "@loadwright/loader-kit";

/** About a second's work. A step is the reading of one character. */
const MAX_STEPS = 1e9;
const STEPS_PER_OPEN_ELEMENT = 20;

const names = (text: string): Set<string> => new Set(text.split(" "));
const INLINE = names(
  "a abbr acronym b big del em font i ins kbd mark nobr rp s samp small span strike strong sub sup time tt u var",
);
const VOID = names("area base br col embed hr img input link meta param source track wbr");
/** At these the minifier looks through the open elements for a table's other parts. */
const TABLE_PARTS = names("tbody tfoot col");

/** Runs of the white space that could not be shortened, and openers that each search the rest for a closer. */
function stepsInText(html: string): number {
  let steps = 0;
  for (const [run] of html.matchAll(/(?<!\s)\s{256,}/g)) steps += run.length ** 2;
  for (const [opener, closer] of [
    ["<%", "%>"],
    ["<?", "?>"],
  ] as const) {
    for (let at = html.indexOf(opener, html.lastIndexOf(closer)); at >= 0; at = html.indexOf(opener, at + 1)) {
      steps += html.length - at;
    }
  }
  return steps;
}

function stepsInTags(html: string): number {
  const open: string[] = [];
  let [steps, inlineText, previousEnd, isPreformatted] = [0, 0, 0, false];
  visitHtml(html, {}, (token) => {
    // After each inline tag it reads all the text since the last other tag again.
    inlineText += token.start - previousEnd;
    previousEnd = token.end;
    if (!isPreformatted) steps += inlineText;
    if (token.type === "comment" || steps > MAX_STEPS) return;
    if (token.name === "pre") isPreformatted = token.type === "tag";
    if (token.type === "end") {
      const index = open.lastIndexOf(token.name);
      steps += (open.length - index) * STEPS_PER_OPEN_ELEMENT;
      if (index >= 0) open.length = index;
      return;
    }
    if (token.depth > MAX_NESTING_DEPTH) throw new Error(`its elements nest deeper than ${MAX_NESTING_DEPTH} levels.`);
    if (!INLINE.has(token.name)) inlineText = 0;
    if (TABLE_PARTS.has(token.name)) steps += open.length * STEPS_PER_OPEN_ELEMENT;
    if (!VOID.has(token.name) && html[token.end - 2] !== "/") open.push(token.name);
    steps += token.attributes.length ** 2;
  });
  return steps;
}

/** Throws with the cause, for markup that the minifier would take too long over. */
export function refuseCostlyMarkup(html: string): void {
  if (stepsInText(html) + stepsInTags(html) <= MAX_STEPS) return;
  throw new Error(
    "it would take too long, with so many inline, stray or unclosed tags, attributes or blanks in a row.",
  );
}
