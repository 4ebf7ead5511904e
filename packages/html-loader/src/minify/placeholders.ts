import { unusedMarker } from "@loadwright/loader-kit";

const ENDS_UNQUOTED = /^[\w@:.-]+=[^"']/;
/** The minifier's time grows with the square of a run's length. */
const LONG_SPACE = /(?<![ \t\n\r\f])[ \t\n\r\f]{256,}/g;
const INDEX_BITS = 24;
const SHORTENED_SPACE = new RegExp(`\\n?\\f([ \\t]{${INDEX_BITS}})\\f`, "g");

/** Stands in for the text that the minifier must not see, and puts it back. */
export class Placeholders {
  readonly #marker: string;
  readonly #words: RegExp;
  readonly #indexes = new Map<string, number>();
  readonly #texts: string[] = [];

  constructor(html: string) {
    const marker = (this.#marker = unusedMarker(html, "template"));
    this.#words = new RegExp(`(?:["']${marker}(\\d+)<["']|${marker}(\\d+)[_>])(/>)?`, "g");
  }

  /** Equal text gets an equal word, so that `<h{{n}}>` still pairs with `</h{{n}}>`. */
  #indexOf(text: string): number {
    if (!this.#indexes.has(text)) this.#indexes.set(text, this.#texts.push(text) - 1);
    return this.#indexes.get(text)!;
  }

  word(text: string): string {
    return `${this.#marker}${this.#indexOf(text)}_`;
  }

  /** For a part of a quoted value. Its `>` keeps the minifier from dropping the quotes. */
  inQuotes(text: string): string {
    return `${this.#marker}${this.#indexOf(text)}>`;
  }

  /** For a whole value with its quotes, or lack of them. */
  value(text: string): string {
    return `"${this.#marker}${this.#indexOf(text)}<"`;
  }

  /** Each long run becomes a short one that spells an index. That collapses as the long one would, or comes back. */
  shortenSpace(text: string): string {
    return text.replace(LONG_SPACE, (run) => {
      const bits = this.#indexOf(run).toString(2).padStart(INDEX_BITS, "0");
      return `${/[\n\r]/.test(run) ? "\n" : ""}\f${bits.replaceAll("0", " ").replaceAll("1", "\t")}\f`;
    });
  }

  hasExpression(text: string): boolean {
    return text.includes(this.#marker);
  }

  restore(text: string): string {
    if (this.#texts.length === 0) return text;
    const spaced = text.replace(SHORTENED_SPACE, (run, bits: string) => {
      return this.#texts[Number.parseInt(bits.replaceAll(" ", "0").replaceAll("\t", "1"), 2)] ?? run;
    });
    return spaced.replace(this.#words, (_, valueIndex?: string, wordIndex?: string, tagEnd: string = "") => {
      const original = this.#texts[Number(valueIndex ?? wordIndex)]!;
      // Without the space, the slash of `<a b={{c}} />` would be part of the value.
      const isUnquoted = valueIndex === undefined ? ENDS_UNQUOTED.test(original) : !/^["']/.test(original);
      return original + (tagEnd && isUnquoted ? " " : "") + tagEnd;
    });
  }
}
