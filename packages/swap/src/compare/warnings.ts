// Warnings are known only from what a build prints, and every framework prints them in its own way.
import { shortened } from "./lists.ts";

const WARNING = /\bwarn(ings?)?\b|deprecat|^<w> \[|⚠|^ERROR(\[\w+\])? in /i;

/** The package manager's own, a file in a list, and a line of source. `<w>` without a name is the bundler's log. */
const NO_WARNING = /^(npm warn|<w> (?!\[)|\s*(asset|modules?|\.\/)\s?\S*warn|[\s\d>│]*[|│])/i;

/** Errors count too, because a build script may print them and still end well. */
const COUNT = /\b(\d+) (?:warning|error)s?\b/g;
/** The tag of a module in a list, and a hint. They repeat a part of the total. */
const PARTIAL_COUNT = /\[\d+ (warning|error)s?\]|\d+ (warning|error)s? ha(s|ve) detailed/g;
const HEADING = /^(WARNING|ERROR)(\[\w+\])? in /;
const FEWEST_WORDS = 3;

/** Without what differs between two runs: numbers, hashes, the paths of packages, and the box around a line. */
function wordsOf(text: string): string {
  return text
    .replaceAll(/\S*(node_modules|\.yarn|__virtual__)\S*/g, "")
    .replaceAll(/\b[\da-f]{8,}\b|\b(?=[a-f]*\d)[\da-f]{4,}\b/g, "0")
    .replaceAll(/\d+(\s[AP]M)?/g, "0")
    .replaceAll(/\b(warning)s\b/gi, "$1")
    .replaceAll(/[\s│]+/g, " ")
    .trim();
}

/** Without labels such as "Warning: ", but with enough words not to be found elsewhere by chance. */
function messageOf(line: string): string {
  const parts = wordsOf(line).split(": ");
  const isLabel = (part: string): boolean => !part.includes(" ") || WARNING.test(part);
  while (parts.length > 1 && isLabel(parts[0]!)) parts.shift();
  const tails = parts.map((_, index) => parts.slice(index).join(": "));
  return tails.findLast((tail) => tail.split(" ").length >= FEWEST_WORDS) ?? tails[0]!;
}

function countIn(log: string): number {
  return [...log.replaceAll(PARTIAL_COUNT, "").matchAll(COUNT)].reduce((sum, [, count]) => sum + Number(count), 0);
}

/** A message counts as known under another label or at another position. Fewer warnings are no difference. */
export function newWarnings(before: string, after: string): string[] {
  // Docusaurus prints a warning as JSON, with its line breaks escaped.
  const linesOf = (log: string): string[] => log.split(/\r?\n|\\n/).filter((line) => line.trim() !== "");
  const known = wordsOf(linesOf(before).join("\n"));
  const isNew = (line: string): boolean => !known.includes(messageOf(line));
  const lines = linesOf(after);
  const [countBefore, countAfter] = [countIn(before), countIn(after)];
  const found: string[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    if (!WARNING.test(line) || NO_WARNING.test(line) || line.search(COUNT) !== -1) continue;
    // "WARNING in ./a.css" and "Module Warning (from …):" are only headings, and the message follows them.
    const endsInColon = (at: number): boolean => lines[at]?.trimEnd().endsWith(":") ?? false;
    const length = HEADING.test(line) ? (endsInColon(index + 1) ? 3 : 2) : endsInColon(index) ? 2 : 1;
    const message = lines.slice(index, index + length);
    index += length - 1;
    if (isNew(message.at(-1)!) || (length < 3 && isNew(line))) {
      found.push(
        `a new ${line.startsWith("ERROR") ? "error" : "warning"}: ${message.map((part) => shortened(part.trim())).join("\n")}`,
      );
    }
  }
  if (found.length === 0 && countAfter > countBefore)
    return [`${countAfter} warnings and errors, where there were ${countBefore}`];
  return [...new Set(found)];
}
