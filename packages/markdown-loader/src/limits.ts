// On some text marked's time or memory grows with the square of the length. This estimates that beforehand, with
// limits that no written page comes near.
import { limitOf, TextError } from "@loadwright/loader-kit";

export const MAX_MARKDOWN_BYTES: number = 12 * 2 ** 20;
/** A reference repeats its URL at each use. */
export const MAX_LINKS_LENGTH: number = 32 * 2 ** 20;

/** Some seconds' work. A step is the reading of one character. */
const MAX_STEPS = 1e9;
/** marked keeps all its tokens until the end, and each takes about 300 bytes. */
const MAX_TOKENS = 4e6;
const MAX_FOOTNOTE_PAIRS = 1e8;
const SHORT_LINE = 500;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Each `[^` that is not closed, and each URL in a word, is read to the end of the line or the word. */
function stepsInLine(line: string): number {
  if (line.length < SHORT_LINE) return 0;
  let steps = 0;
  for (const [part] of line.matchAll(/\[\^[^\]]*/g)) steps += count(part, /\[\^/g) * part.length;
  for (const [word] of line.matchAll(/[^\s<]+/g)) {
    const isUnbalanced = word.length > SHORT_LINE && count(word, /\(/g) > count(word, /\)/g);
    if (isUnbalanced) steps += count(word, /:\/\/|www\./g) * word.length;
  }
  return steps;
}

/** About two for the line, for each list item or quote that it opens and for each cell, and one for each inline mark. */
function tokensInLine(text: string, columns = 1): number {
  if (text === "") return 0;
  const [markers] = /^(?:[>\s]|(?:[-+*]|\d+[.)])(?!\S))*/.exec(text.slice(0, 8 * SHORT_LINE))!;
  return 2 * (columns + count(markers, /[-+*.)>]/g)) + count(text, /[*_`[<~\\@]|:\/\/|www\./g);
}

/** What is known of the lines since the last blank one. */
interface Block {
  /** Where the list item or quote starts that each plain line makes marked read again. */
  containerStart?: number;
  isQuote?: boolean;
  /** Of a table, whose short rows are filled up. */
  columns?: number;
  /** Each searches the rest of the block for its end. */
  openComments: number;
}

export function refuseCostlyMarkdown(markdown: string): void {
  let block: Block = { openComments: 0 };
  let [steps, tokens, notes, noteMarks, fence] = [0, 0, 0, 0, ""];
  for (const { 1: line = "", index } of markdown.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const text = line.trim();
    if (fence) {
      if (text.startsWith(fence)) fence = "";
      continue;
    }
    fence = /^(?:`{3,}(?!.*`)|~{3,})/.exec(text.slice(0, SHORT_LINE))?.[0] ?? "";
    if (text === "" || fence) block = { openComments: 0 };
    else if (text[0] === ">") block = block.isQuote ? block : { ...block, containerStart: index, isQuote: true };
    else if (/^(?:[-+*]|\d{1,9}[.)])\s/.test(text)) block = { ...block, containerStart: index, isQuote: false };
    else if (text[0] !== "|") steps += index - (block.containerStart ?? index);

    if (text.includes("-") && !/[^\s|:-]/.test(text)) block.columns ??= count(text, /-+/g);
    const closedAt = text.lastIndexOf("-->");
    block.openComments = (closedAt < 0 ? block.openComments : 0) + count(text.slice(closedAt + 1), /<!--/g);
    steps += stepsInLine(text) + block.openComments * text.length;
    tokens += tokensInLine(text, block.columns);
    noteMarks += count(text, /\[\^/g);
    if (text.startsWith("[^")) notes++;

    const excess =
      (steps > limitOf(MAX_STEPS) && "one list item, quote, word or unclosed comment goes on for so long") ||
      (tokens > limitOf(MAX_TOKENS) && "there are so many lines, list items, table cells and marks") ||
      (notes * noteMarks > limitOf(MAX_FOOTNOTE_PAIRS) && "there are so many footnotes");
    if (excess) throw new TextError(`By here, ${excess} that rendering would take too long. Split it.`, index);
  }
}
