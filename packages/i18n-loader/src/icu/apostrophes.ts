// In ICU an apostrophe before `{`, `}` or `#` starts a quotation, so `l'{lieu} dans {n} jours` would have no
// placeholder at all. French, Italian and Catalan write such apostrophes all the time.

/** A skeleton, which has quotations of its own, an escaped apostrophe, the start of a quotation, or a brace. */
const TOKEN = /,\s*::[^{}]*|''|'[{}#]|[{}]/g;
const QUOTATION = /'((?:[^']|'')*)(')?/y;
const PLACEHOLDER = /\{\s*[\p{L}\p{N}_]+\s*[,}]/uy;
const ENDS_IN_LETTER = /[\p{L}\p{M}]$/u;
const ENDS_IN_SYNTAX = /[{}#]$/;
const ONLY_SYNTAX = /^[{}#]+$/;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The length of the quotation at `offset`, or 0 if the apostrophe there is only an apostrophe. */
function quotationLength(text: string, offset: number, isInCase: boolean): number {
  const { 0: whole, 1: quoted = "", 2: closer } = matchAt(QUOTATION, text, offset)!;
  const followsLetter = ENDS_IN_LETTER.test(text.slice(Math.max(0, offset - 2), offset));
  if (quoted.startsWith("{")) {
    if (!matchAt(PLACEHOLDER, text, offset + 1)) return whole.length;
    // `\begin'{table}'` is a quotation, and `l'{a} et l'{b}` is none.
    return !closer || (followsLetter && !ENDS_IN_SYNTAX.test(quoted)) ? 0 : whole.length;
  }
  if (!isInCase) return quoted.startsWith("#") ? 0 : whole.length;
  // `{gender, select, vowel {l'} other {le }}`
  return followsLetter && !(closer && ONLY_SYNTAX.test(quoted)) ? 0 : whole.length;
}

/** Puts `mark`, one character, in the place of each apostrophe that ICU would wrongly take for a quotation. */
export function markPlainApostrophes(text: string, mark: string): string {
  if (!text.includes("'")) return text;
  const tokens = new RegExp(TOKEN);
  let [result, copiedUpTo, depth] = ["", 0, 0];
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const { 0: token, index } = match;
    if (token === "{") depth++;
    else if (token === "}") depth = Math.max(0, depth - 1);
    else if (token.startsWith("'") && token !== "''") {
      const length = quotationLength(text, index, depth > 0);
      tokens.lastIndex = index + (length || 1);
      if (length === 0) [result, copiedUpTo] = [result + text.slice(copiedUpTo, index) + mark, index + 1];
    }
  }
  return result + text.slice(copiedUpTo);
}
