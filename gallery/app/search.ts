// The server lists the words of each example and doc, and the page matches a query against them.
import type { Example } from "./api.ts";

const WORD = /[\p{L}\p{N}]+(?:-[\p{L}\p{N}]+)*/gu;
const INSIDE_WORD = /-|(?<=\p{Ll})(?=\p{Lu})/u;

/** Each word once, in lower case. "css-loader" and "injectType" also give their parts. */
export function wordsOf(...texts: string[]): string[] {
  const words = texts.flatMap((text) => text.match(WORD) ?? []);
  return [...new Set(words.flatMap((word) => [word, ...word.split(INSIDE_WORD)]).map((word) => word.toLowerCase()))];
}

/**
 * The items in which every term of the query starts a word, with matches in the title first.
 * The other words count only if the main ones find nothing: nearly every example has "color" somewhere.
 */
export function search<Item extends Pick<Example, "title" | "words">>(items: Item[], query: string): Item[] {
  const terms = query.toLowerCase().match(WORD);
  if (!terms) return [];
  const hasAll = (words: string[]): boolean => terms.every((term) => words.some((word) => word.startsWith(term)));
  const inTitle = ({ title }: Item): number => Number(hasAll(wordsOf(title)));
  const found = items.filter(({ words }) => hasAll(words.main)).sort((a, b) => inTitle(b) - inTitle(a));
  return found.length > 0 ? found : items.filter(({ words }) => hasAll([...words.main, ...words.other]));
}
