export interface Match {
  source: string;
  start: number;
  text: string;
  captures: (string | undefined)[];
  groups: Record<string, string | undefined> | undefined;
}

const PATTERN = /\$(?:[$&`']|\d\d?)/g;
const PATTERN_OR_NAME = /\$(?:[$&`']|\d\d?|<[^>]*>)/g;

function capture(digits: string, captures: Match["captures"]): string | undefined {
  const number = Number(digits);
  if (number >= 1 && number <= captures.length) return captures[number - 1] ?? "";
  // With one group, `$10` is that group and a zero.
  const shorter = digits.length === 2 ? capture(digits[0]!, captures) : undefined;
  return shorter === undefined ? undefined : shorter + digits[1]!;
}

/** Expands a replacement as `String.prototype.replace` does, which cannot itself tell where it made changes. */
export function expandDollarPatterns(replacement: string, match: Match): string {
  return replacement.replace(match.groups ? PATTERN_OR_NAME : PATTERN, (pattern) => {
    switch (pattern[1]) {
      case "$":
        return "$";
      case "&":
        return match.text;
      case "`":
        return match.source.slice(0, match.start);
      case "'":
        return match.source.slice(match.start + match.text.length);
      case "<":
        return match.groups?.[pattern.slice(2, -1)] ?? "";
      default:
        return capture(pattern.slice(1), match.captures) ?? pattern;
    }
  });
}
