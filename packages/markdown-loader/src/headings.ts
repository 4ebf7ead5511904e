import { decodeHtmlText } from "@loadwright/loader-kit";
import type { MarkedToken, Token } from "marked";
import { escapeHtml, escapeProse } from "./markup.ts";

export interface TocEntry {
  depth: number;
  /** Plain text, without markup. */
  text: string;
  /** Empty with `headerIds: false`. */
  id: string;
}

/** The text of inline tokens, in which character references are still as written. */
function inlineText(tokens: readonly Token[]): string {
  return (tokens as MarkedToken[])
    .map((token) => {
      if (token.type === "html") return "";
      if (token.type === "codespan" || token.type === "escape") return token.text.replaceAll("&", "&amp;");
      if ("tokens" in token && token.tokens) return inlineText(token.tokens);
      return "text" in token ? token.text : "";
    })
    .join("");
}

export function plainText(tokens: readonly Token[]): string {
  return decodeHtmlText(inlineText(tokens)).trim();
}

/** Inline tokens as HTML, with raw tags but none for emphasis and links. */
function unformattedHtml(tokens: readonly Token[]): string {
  return (tokens as MarkedToken[])
    .map((token) => {
      if (token.type === "br") return "";
      if (token.type === "codespan" || token.type === "escape") return escapeHtml(token.text);
      if (token.type === "html" || (token.type === "text" && token.escaped)) return token.text;
      if (token.type !== "image" && "tokens" in token && token.tokens) return unformattedHtml(token.tokens);
      return escapeProse("text" in token ? token.text : token.raw);
    })
    .join("");
}

/** What marked 4 makes a heading's id from: numeric references are decoded, and named ones dropped. */
export function textForId(tokens: readonly Token[]): string {
  return unformattedHtml(tokens).replace(/&(?:#(\d+|x[\da-f]+)|\w+);?/gi, (_, code?: string) =>
    code ? String.fromCharCode(Number(`0${code}`)) : "",
  );
}

/** ASCII punctuation except `-` and `_`, and the two Unicode punctuation blocks. */
const PUNCTUATION = /[!-,./:-@[-^`{-~\u2000-\u206f\u2e00-\u2e7f]/g;

/** Makes the same ids as marked 4, so that links to headings keep working. */
export class Slugger {
  readonly #repeats = new Map<string, number>();

  slug(text: string, { dryrun = false } = {}): string {
    // Tags go after the trimming, so the space before a last one stays: `Contents <!-- a -->` is `contents-`.
    const base = text
      .toLowerCase()
      .trim()
      .replace(/<[!/a-z][^>\n]*>?/g, (tag) => (tag.endsWith(">") ? "" : tag))
      .replace(PUNCTUATION, "")
      .replace(/\s/g, "-");
    let repeats = this.#repeats.get(base) ?? 0;
    let slug = base;
    while (this.#repeats.has(slug)) slug = `${base}-${++repeats}`;
    if (!dryrun) this.#repeats.set(base, repeats).set(slug, 0);
    return slug;
  }
}

/** A heading of punctuation alone still needs an id, and gets one that no other heading wants. */
export function slugsOf(headings: readonly { tokens: Token[] }[]): string[] {
  const slugger = new Slugger();
  return headings.map(({ tokens }) => slugger.slug(textForId(tokens))).map((slug) => slug || slugger.slug("section"));
}
