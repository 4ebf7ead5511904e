import { foreignContent, Tokenizer, TokenizerMode, type Token } from "parse5";
import { applyEdits } from "../text/source-maps.ts";
import type { TextRange } from "./template-expressions.ts";

export interface HtmlAttribute extends TextRange {
  /** In lower case. */
  name: string;
  /** With character references decoded. */
  value: string;
  /** Where the value is written, inside its quotes. */
  valueRange: TextRange;
  quote: "" | '"' | "'";
}

export interface HtmlTag extends TextRange {
  type: "tag";
  /** In lower case. */
  name: string;
  attributes: HtmlAttribute[];
  /** Inside `<svg>` or `<math>`. */
  foreign: boolean;
  /** How many elements are open around it, of those that need an end tag. */
  depth: number;
}

export interface HtmlEndTag extends TextRange {
  type: "end";
  /** In lower case. */
  name: string;
}

export interface HtmlComment extends TextRange {
  type: "comment";
  text: string;
}

export interface HtmlScanOptions {
  /** Reads the inside of `<noscript>` as text. */
  scriptingEnabled?: boolean;
  /** Template expressions, in which `<`, `>` and quotes are not markup. */
  expressions?: readonly TextRange[];
}

const TEXT_ELEMENTS = new Map<string, "RCDATA" | "RAWTEXT" | "SCRIPT_DATA" | "PLAINTEXT">([
  ["title", "RCDATA"],
  ["textarea", "RCDATA"],
  ["script", "SCRIPT_DATA"],
  ["plaintext", "PLAINTEXT"],
  ["style", "RAWTEXT"],
  ["xmp", "RAWTEXT"],
  ["iframe", "RAWTEXT"],
  ["noembed", "RAWTEXT"],
  ["noframes", "RAWTEXT"],
  ["noscript", "RAWTEXT"],
]);
const FOREIGN_ROOTS = new Set(["svg", "math"]);
const HOLDS_HTML_IN_FOREIGN = new Set(["foreignobject", "desc", "title", "mi", "mo", "mn", "ms", "mtext"]);
const NEEDS_NO_END_TAG = new Set(
  `area base br col embed hr img input link meta param source track wbr
  body caption colgroup dd dt head html li optgroup option p rp rt tbody td tfoot th thead tr`.split(/\s+/),
);
const SPACES = /[\t\n\f\r ]*/y;
const UNQUOTED_VALUE = /[^\t\n\f\r >]*/y;

function skip(pattern: RegExp, html: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(html) ? pattern.lastIndex : from;
}

/** parse5 tells where an attribute starts, but not where its value does. */
function locateAttribute(html: string, { name, value }: Token.Attribute, start: number): HtmlAttribute {
  const nameEnd = start + name.length;
  const equalsAt = skip(SPACES, html, nameEnd);
  if (html[equalsAt] !== "=") {
    return { name, value, start, end: nameEnd, quote: "", valueRange: { start: nameEnd, end: nameEnd } };
  }
  const from = skip(SPACES, html, equalsAt + 1);
  const first = html[from];
  const quote = first === '"' || first === "'" ? first : "";
  const to = quote ? html.indexOf(quote, from + 1) : skip(UNQUOTED_VALUE, html, from);
  return { name, value, start, end: to + quote.length, quote, valueRange: { start: from + quote.length, end: to } };
}

function ignore(): void {}

/**
 * Visits the tags and comments of a document or a fragment. It builds no tree, so nesting costs nothing,
 * and a tag that is out of place by itself, as `<td>` is in a partial, is still seen.
 */
export function visitHtml(
  source: string,
  options: HtmlScanOptions,
  visit: (token: HtmlTag | HtmlEndTag | HtmlComment) => void,
): void {
  const { expressions = [], scriptingEnabled = false } = options;
  const masks = expressions.map(({ start, end }) => ({ start, end, text: "_".repeat(end - start) }));
  const html = applyEdits(source, masks);
  /** The open elements that switch between HTML and foreign content, innermost last. */
  const switches: string[] = [];
  const inForeign = (): boolean => FOREIGN_ROOTS.has(switches.at(-1) ?? "");
  let depth = 0;
  let inTextElement = false;

  function onStartTag(token: Token.TagToken): void {
    const { tagName: name, selfClosing } = token;
    const { startOffset: start, endOffset: end, attrs: places } = token.location!;
    while (inForeign() && foreignContent.causesExit(token)) switches.pop();
    const attributes = token.attrs.map((one) => {
      const { startOffset } = places![one.name]!;
      // parse5 places a name that starts with an emoji at that character's second half.
      const isInPair = html.codePointAt(startOffset - 1)! > 0xffff;
      return locateAttribute(html, one, isInPair ? startOffset - 1 : startOffset);
    });
    for (const attribute of masks.length > 0 ? attributes : []) {
      const { start: from, end: to } = attribute.valueRange;
      if (source.slice(from, to) !== html.slice(from, to)) attribute.value = decodeHtmlText(source.slice(from, to));
    }
    const foreign = inForeign();
    visit({ type: "tag", name, start, end, attributes, foreign, depth });
    if (!selfClosing && !NEEDS_NO_END_TAG.has(name)) depth++;

    const mode = foreign || (name === "noscript" && !scriptingEnabled) ? undefined : TEXT_ELEMENTS.get(name);
    if (mode) [tokenizer.state, inTextElement] = [TokenizerMode[mode], true];
    if (!selfClosing && (FOREIGN_ROOTS.has(name) || (foreign && HOLDS_HTML_IN_FOREIGN.has(name)))) switches.push(name);
    tokenizer.inForeignNode = inForeign();
  }

  function onEndTag({ tagName, location }: Token.TagToken): void {
    if (depth > 0 && !NEEDS_NO_END_TAG.has(tagName)) depth--;
    visit({ type: "end", name: tagName, start: location!.startOffset, end: location!.endOffset });
    if (!inTextElement && switches.at(-1) === tagName) switches.pop();
    inTextElement = false;
    tokenizer.inForeignNode = inForeign();
  }

  function onComment({ data, location }: Token.CommentToken): void {
    const { startOffset: start, endOffset } = location!;
    // The standard also calls `<![CDATA[…]]>` and `<?xml …>` comments.
    if (html.startsWith("<!--", start)) {
      visit({ type: "comment", start, end: Math.min(endOffset, html.length), text: data });
    }
  }

  const tokenizer: Tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag,
      onEndTag,
      onComment,
      onDoctype: ignore,
      onEof: ignore,
      onCharacter: ignore,
      onNullCharacter: ignore,
      onWhitespaceCharacter: ignore,
    },
  );
  tokenizer.write(html, true);
}

/** The start tags and comments, as a list. */
export function scanHtml(source: string, options: HtmlScanOptions = {}): (HtmlTag | HtmlComment)[] {
  const found: (HtmlTag | HtmlComment)[] = [];
  visitHtml(source, options, (token) => {
    if (token.type !== "end") found.push(token);
  });
  return found;
}

/** Decodes the character references of an attribute's value, or of a part of one. */
export function decodeHtmlText(text: string): string {
  if (!text.includes("&")) return text;
  const [tag] = scanHtml(`<a b="${text.replaceAll('"', "&quot;")}">`) as HtmlTag[];
  return tag!.attributes[0]!.value;
}

export function attributeValue(tag: HtmlTag, name: string): string | undefined {
  return tag.attributes.find((attribute) => attribute.name === name)?.value;
}
