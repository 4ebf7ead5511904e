import { T, TextError, Tokens, type Edit } from "@loadwright/loader-kit";

const NOT_ASCII = /[^\0-\x7f]/;

/** A backslash is taken with what it escapes, so that `\\é` and `\é` both keep their meaning. */
const CHARACTER = /\\[\0-\x7f]|\\?([^\0-\x7f])/gu;
const PRIVATE_USE = /\p{Co}/u;
/** What CSS Modules hand to JavaScript, which would see an escape as it is written. */
const MODULES_SYNTAX = /^(?::export|:import|@value|composes)\b/;

function escaped(tokens: Tokens, index: number, onlyIcons: boolean): Edit {
  const start = tokens.start(index);
  const text = tokens.text(index).replace(CHARACTER, (whole: string, character: string | undefined, offset: number) => {
    if (character === undefined || (onlyIcons && !PRIVATE_USE.test(character))) return whole;
    const needsEnd = /[\da-f\s]/i.test(tokens.source[start + offset + whole.length] ?? "");
    return `\\${character.codePointAt(0)!.toString(16)}${needsEnd ? " " : ""}`;
  });
  return { start, end: tokens.end(index), text };
}

function escapeTokens(tokens: Tokens): Edit[] {
  const edits: Edit[] = [];
  const rules: string[] = [];
  let statement: string | undefined;
  for (let index = 0; index < tokens.count; index++) {
    if (tokens.isBlank(index)) continue;
    const type = tokens.type(index);
    const isFontName = type === T.Ident && /^font(?:-family)?:/i.test(statement ?? "");
    // Its start is enough to tell what a statement is.
    statement ??= tokens.source.slice(tokens.start(index), tokens.start(index) + 16);
    if (type === T.LeftCurlyBracket || type === T.RightCurlyBracket || type === T.Semicolon) {
      if (type === T.LeftCurlyBracket) rules.push(statement);
      else if (type === T.RightCurlyBracket) rules.pop();
      statement = undefined;
    } else if ((type === T.String || isFontName) && NOT_ASCII.test(tokens.text(index))) {
      const isForScripts = MODULES_SYNTAX.test(statement) || MODULES_SYNTAX.test(rules.at(-1) ?? "");
      const isUrl = statement.startsWith("@import") || tokens.is(index - 1, T.Function, "url");
      if (!isForScripts && !isUrl) edits.push(escaped(tokens, index, statement.startsWith("--")));
    }
  }
  return edits;
}

/**
 * Sass turns `"\e901"` into the character itself and marks the sheet as UTF-8, a mark that is lost when sheets are
 * joined. An escape means the same in any encoding. Scripts read custom properties, so there only icons are escaped.
 */
export function escapeText(css: string): Edit[] {
  try {
    return NOT_ASCII.test(css) ? escapeTokens(new Tokens(css)) : [];
  } catch (error) {
    // Interpolation can make text that is not CSS, which is for its reader to judge.
    if (error instanceof TextError) return [];
    throw error;
  }
}
