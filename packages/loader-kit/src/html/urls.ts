import { limitOf } from "../messages/findings.ts";
import { TextError } from "../text/positions.ts";
import { decodeHtmlText, type HtmlAttribute } from "./scan.ts";
import type { TextRange } from "./template-expressions.ts";

/** What surrounds a URL, and so how a new one must be escaped. */
export interface UrlSurroundings {
  syntax: "url" | "srcset" | "css";
  quote: HtmlAttribute["quote"];
}

/** A URL in HTML. The range leaves out its fragment. */
export interface HtmlUrl extends TextRange, UrlSurroundings {
  /** As a browser reads it, without the fragment. */
  url: string;
  fragmentEnd: number;
  /** It may be a template's own text, so that it is no fault if there is no such file. */
  isDoubtful: boolean;
}

/** How the placeholders of many template languages start: `%PUBLIC_URL%/a.png`, `[[src]]`, `$base/a.png`. */
export function mayBePlaceholder(url: string): boolean {
  return /^[{}[\]*;,'§$%&(=`´^°<>]/.test(url);
}

/** False for a URL of another server or scheme, and for one of the page itself. One letter is a Windows drive. */
export function isFileUrl(url: string): boolean {
  return /^file:/i.test(url) || !/^(?:$|[?#]|[\\/]{2}|[a-z][a-z\d+.-]+:)/i.test(url);
}

function isSpace(character: string | undefined): boolean {
  return character !== undefined && " \t\n\f\r".includes(character);
}

/** Control characters and no-break spaces come with pasted text. NUL is left for callers to mask text with. */
function isPadding(character: string): boolean {
  return (character > "\0" && character <= " ") || character === "\u00a0";
}

/** The `#` of `&#39;` starts no fragment, and `&#35;` does. */
const FRAGMENT_START = /(?<!&)#|&#0*35(?!\d)|&#x0*23(?![\da-f])|&num;|$/i;

function urlAt(html: string, { start, end: fragmentEnd }: TextRange, surroundings: UrlSurroundings): HtmlUrl {
  while (start < fragmentEnd && isPadding(html[start]!)) start++;
  while (fragmentEnd > start && isPadding(html[fragmentEnd - 1]!)) fragmentEnd--;
  const end = start + html.slice(start, fragmentEnd).search(FRAGMENT_START);
  const url = decodeHtmlText(html.slice(start, end)).replace(/[\t\n\r]/g, "");
  const { syntax, quote } = surroundings;
  return { start, end, fragmentEnd, url, syntax, quote, isDoubtful: mayBePlaceholder(url) };
}

/** The URL of an attribute that holds one, or of a part of it. Empty where there is only white space. */
export function singleUrl(html: string, { quote, valueRange }: HtmlAttribute, range = valueRange): HtmlUrl {
  return urlAt(html, range, { syntax: "url", quote });
}

const DESCRIPTORS = /^(?:\d+[wh]|\d+w\s+\d+h|\d+h\s+\d+w|(?:\d+|\d*\.\d+)(?:[eE][+-]?\d+)?x)?$/;

/**
 * The URLs of a `srcset`, split as the HTML standard says: a URL runs up to white space, so it may hold commas.
 * `onInvalid` hears of a candidate that browsers would drop.
 */
export function srcsetUrls(html: string, attribute: HtmlAttribute, onInvalid?: (error: TextError) => void): HtmlUrl[] {
  const urls: HtmlUrl[] = [];
  const surroundings = { syntax: "srcset", quote: attribute.quote } as const;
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
    if (DESCRIPTORS.test(descriptors)) urls.push(urlAt(html, { start, end }, surroundings));
    else {
      const reason = `"${descriptors}" in ${attribute.name} is not a width such as 480w or a density such as 2x. Write a space in a URL as %20.`;
      onInvalid?.(new TextError(reason, html.indexOf(descriptors, end)));
    }
    refuseTooManyUrls(urls);
  }
}

/** The resolver and the bundler's parser both need kilobytes for each. */
const MAX_URLS = 50_000;

export function refuseTooManyUrls(urls: readonly HtmlUrl[]): void {
  const excess = urls[limitOf(MAX_URLS)];
  if (!excess) return;
  throw new TextError(
    `There are more than ${MAX_URLS} URLs to bundle, the limit for one file. Split it.`,
    excess.start,
  );
}
