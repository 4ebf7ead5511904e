import { hexEscape, limitOf, T, Tokens, type Edit } from "@loadwright/loader-kit";

// Each first skips over an escape, so that the backslash of `\é` goes with its character.
const STYLE_END = /\\?<(?=\/style)|(\\[^])/giu;
const STYLE_END_OR_NON_ASCII = /\\?(?:<(?=\/style)|[^\0-\x7f])|(\\[^])/giu;

/** `outputEscapes` stops at the first one past this. */
export const MAX_ESCAPES = 1_000_000;

function commentRanges(css: string): [start: number, end: number][] {
  const ranges: [number, number][] = [];
  try {
    const tokens = new Tokens(css);
    for (let index = 0; index < tokens.count; index++) {
      if (tokens.type(index) === T.Comment) ranges.push([tokens.start(index), tokens.end(index)]);
    }
  } catch {
    // Broken CSS gets here when there is nothing else to rewrite. An escape in a comment does no harm.
  }
  return ranges;
}

/**
 * Escapes `</style`, which would end an inline `<style>`. With `asciiOnly` it escapes all non-ASCII text outside
 * comments too: an extracted file has no reliable place for `@charset`, and takes the encoding of its page.
 */
export function outputEscapes(css: string, asciiOnly: boolean): Edit[] {
  const hasNonAscii = asciiOnly && /[^\0-\x7f]/.test(css);
  if (!hasNonAscii && !(css.includes("</") && /<\/style/i.test(css))) return [];
  const comments = hasNonAscii ? commentRanges(css) : [];
  const edits: Edit[] = [];
  let next = 0;
  for (const { 0: found, 1: skipped, index: start } of css.matchAll(hasNonAscii ? STYLE_END_OR_NON_ASCII : STYLE_END)) {
    while (next < comments.length && comments[next]![1] <= start) next++;
    const inComment = next < comments.length && comments[next]![0] <= start;
    const character = found.replace("\\", "");
    if (skipped !== undefined || (inComment && character !== "<")) continue;
    edits.push({ start, end: start + found.length, text: hexEscape(character) });
    if (edits.length > limitOf(MAX_ESCAPES)) break;
  }
  return edits;
}
