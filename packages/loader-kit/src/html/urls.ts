import { TextError } from "../text/positions.ts";
import type { HtmlAttribute } from "./scan.ts";
import type { TextRange } from "./template-expressions.ts";

/** Where a URL is written in an attribute. */
export interface HtmlUrl extends TextRange {
  attribute: HtmlAttribute;
  inSrcset: boolean;
}

function isSpace(character: string | undefined): boolean {
  return character !== undefined && " \t\n\f\r".includes(character);
}

/** The URL of an attribute that holds one, or of a part of it. Empty where there is only white space. */
export function singleUrl(html: string, attribute: HtmlAttribute, range = attribute.valueRange): HtmlUrl {
  let { start, end } = range;
  while (start < end && isSpace(html[start])) start++;
  while (end > start && isSpace(html[end - 1])) end--;
  return { start, end, attribute, inSrcset: false };
}

const DESCRIPTORS = /^(?:\d+w(?:\s+\d+h)?|\d+h\s+\d+w|(?:\d+|\d*\.\d+)(?:[eE][+-]?\d+)?x)?$/;

/**
 * The URLs of a `srcset`, split as the HTML standard says: a URL runs up to white space, so it may hold commas.
 * `onInvalid` hears of a candidate that browsers would drop.
 */
export function srcsetUrls(html: string, attribute: HtmlAttribute, onInvalid?: (error: TextError) => void): HtmlUrl[] {
  const urls: HtmlUrl[] = [];
  const limit = attribute.valueRange.end;
  let at = attribute.valueRange.start;
  for (;;) {
    while (at < limit && (isSpace(html[at]) || html[at] === ",")) at++;
    if (at === limit) return urls;
    const start = at;
    while (at < limit && !isSpace(html[at])) at++;
    let end = at;
    while (html[end - 1] === ",") end--;
    if (end === at) while (at < limit && html[at] !== ",") at++;

    const descriptors = html[end] === "," ? "" : html.slice(end, at).trim();
    if (DESCRIPTORS.test(descriptors)) urls.push({ start, end, attribute, inSrcset: true });
    else {
      const reason = `"${descriptors}" in ${attribute.name} is not a width such as 480w or a density such as 2x. Write a space in a URL as %20.`;
      onInvalid?.(new TextError(reason, html.indexOf(descriptors, end)));
    }
  }
}
