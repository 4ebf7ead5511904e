import { T, Tokens } from "@loadwright/loader-kit";

const PUNCTUATION = new Set<number>([T.EOF, T.LeftCurlyBracket, T.RightCurlyBracket, T.Semicolon, T.Comma]);

/** What must stay of the white space and comments from `from` up to `to`. */
function gapBetween(tokens: Tokens, from: number, to: number): string {
  const [left, right] = [from === 0 ? T.EOF : tokens.type(from - 1), tokens.type(to)];
  const blanks = Array.from({ length: to - from }, (_, offset) => tokens.text(from + offset));
  const licences = blanks.filter((text) => text.startsWith("/*!")).join("");
  // Older browsers need the space of `--empty: ;`.
  const isNeeded = left === T.Colon ? PUNCTUATION.has(right) : !PUNCTUATION.has(left) && !PUNCTUATION.has(right);
  if (!isNeeded) return licences;
  return blanks.some((text) => !text.startsWith("/*")) ? ` ${licences}` : licences || "/**/";
}

/** Takes out only comments and white space, and so needs to know no rule, selector or value. */
export function compactCss(css: string): string {
  const tokens = new Tokens(css);
  const parts: string[] = [];
  let keptFrom = 0;
  for (let index = 0; index < tokens.count; index++) {
    const next = tokens.skipBlank(index);
    const isLastSemicolon =
      tokens.type(index) === T.Semicolon && tokens.type(tokens.skipBlank(index + 1)) === T.RightCurlyBracket;
    if (next === index && !isLastSemicolon) continue;
    parts.push(tokens.text(keptFrom, index) + (isLastSemicolon ? "" : gapBetween(tokens, index, next)));
    keptFrom = isLastSemicolon ? index + 1 : next;
    index = keptFrom - 1;
  }
  return parts.join("") + tokens.text(keptFrom, tokens.count);
}
