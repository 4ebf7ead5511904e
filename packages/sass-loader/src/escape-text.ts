import type { Edit } from "@loadwright/loader-kit";
import type { TextToken } from "./scan-css.ts";

export const NOT_ASCII = /[^\0-\x7f]/;

/** A backslash is taken with what it escapes, so that `\\é` and `\é` both keep their meaning. */
const CHARACTER = /\\[\0-\x7f]|\\?([^\0-\x7f])/gu;
const PRIVATE_USE = /\p{Co}/u;

/**
 * Sass turns `"\e901"` into the character itself and marks the sheet as UTF-8, a mark that is lost when sheets are
 * joined. An escape means the same in any encoding. Scripts read custom properties, so there only icons are escaped.
 */
export function escapeText(css: string, tokens: readonly TextToken[]): Edit[] {
  return tokens.flatMap(({ start, end, inCustomProperty }) => {
    const written = css.slice(start, end);
    if (!NOT_ASCII.test(written)) return [];
    const text = written.replace(CHARACTER, (whole: string, character: string | undefined, offset: number) => {
      if (character === undefined || (inCustomProperty && !PRIVATE_USE.test(character))) return whole;
      const needsEnd = /[\da-f\s]/i.test(css[start + offset + whole.length] ?? "");
      return `\\${character.codePointAt(0)!.toString(16)}${needsEnd ? " " : ""}`;
    });
    return text === written ? [] : [{ start, end, text }];
  });
}
