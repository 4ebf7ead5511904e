import { T, type Tokens } from "@loadwright/loader-kit";

/** Token indexes. */
export type Range = [from: number, to: number];

/** Splits a range at the tokens of a type that stand outside parentheses. */
export function splitAt(tokens: Tokens, [from, to]: Range, separator: number): Range[] {
  const parts: Range[] = [];
  for (let index = from; index < to; index++) {
    if (tokens.opensParenthesis(index)) index = tokens.closingParenthesis(index, to);
    else if (tokens.type(index) === separator) {
      parts.push([from, index]);
      from = index + 1;
    }
  }
  return [...parts, [from, to]];
}

function after(tokens: Tokens, range: Range, separator: number): Range[] {
  const rest = splitAt(tokens, range, separator)[1];
  return rest ? [[rest[0], range[1]]] : [];
}

/** The values that a browser may put in the place of a function such as `var()` or `if()`. */
export function alternativesOf(tokens: Tokens, open: number, close: number): Range[] {
  const inside: Range = [open + 1, close];
  switch (tokens.keyword(open)) {
    // var(--name, spin)
    case "var":
    case "env":
    case "attr":
    case "inherit":
      return after(tokens, inside, T.Comma);
    // if(media(print): none; else: spin)
    case "if":
      return splitAt(tokens, inside, T.Semicolon).flatMap((branch) => after(tokens, branch, T.Colon));
    case "first-valid":
      return splitAt(tokens, inside, T.Comma);
    default:
      return [];
  }
}

/**
 * Visits the tokens that may end up at the top level of a value. `visit` returns the last token that it used, or
 * nothing to have a function's arguments passed over.
 */
export function walkValue(tokens: Tokens, [from, to]: Range, visit: (index: number) => number | undefined): void {
  for (let index = from; index < to && tokens.text(index) !== "!"; index++) {
    const last = tokens.isBlank(index) ? index : visit(index);
    if (last !== undefined) index = last;
    else if (tokens.opensParenthesis(index)) {
      const close = tokens.closingParenthesis(index, to);
      for (const alternative of alternativesOf(tokens, index, close)) walkValue(tokens, alternative, visit);
      index = close;
    }
  }
}
