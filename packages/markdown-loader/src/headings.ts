import { decodeHtmlText } from "@loadwright/loader-kit";
import type { MarkedToken, Token } from "marked";

export interface TocEntry {
  depth: number;
  /** Plain text, without markup. */
  text: string;
  /** Empty with `headerIds: false`. */
  id: string;
}

/** The text of inline tokens, in which character references are still as written. */
export function inlineText(tokens: readonly Token[]): string {
  return (tokens as MarkedToken[])
    .map((token) => {
      if (token.type === "html") return "";
      if (token.type === "codespan" || token.type === "escape") return token.text.replaceAll("&", "&amp;");
      if ("tokens" in token && token.tokens) return inlineText(token.tokens);
      return "text" in token ? token.text : "";
    })
    .join("");
}

/** ASCII punctuation except `-` and `_`, and the two Unicode punctuation blocks. */
const PUNCTUATION = /[!-,./:-@[-^`{-~\u2000-\u206f\u2e00-\u2e7f]/g;

/** Makes the same ids as marked 4, so that links to headings keep working. */
export class Slugger {
  readonly #repeats = new Map<string, number>();

  slug(text: string, { dryrun = false } = {}): string {
    const plain = decodeHtmlText(text.replace(/&\w+;/g, ""));
    const base = plain.toLowerCase().trim().replace(PUNCTUATION, "").replace(/\s/g, "-");
    let repeats = this.#repeats.get(base) ?? 0;
    let slug = base;
    while (this.#repeats.has(slug)) slug = `${base}-${++repeats}`;
    if (!dryrun) this.#repeats.set(base, repeats).set(slug, 0);
    // A heading of punctuation alone still needs an id.
    return slug || this.slug("section", { dryrun });
  }
}
