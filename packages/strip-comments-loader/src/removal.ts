import type { Edit, TextRange } from "@loadwright/loader-kit";

/** What must stand in the place of comments for the meaning to stay, if anything. */
export type Separator = (source: string, run: TextRange) => string;

function isBlank(character: string | undefined): boolean {
  return character === " " || character === "\t";
}

function isLineEdge(character: string | undefined): boolean {
  return character === undefined || character === "\n" || character === "\r";
}

/** Comments that touch go as one, so that each decision sees the real neighbours. */
export function runsOf(comments: readonly TextRange[]): TextRange[] {
  const runs: TextRange[] = [];
  for (const { start, end } of comments) {
    const previous = runs.at(-1);
    if (previous?.end === start) previous.end = end;
    else runs.push({ start, end });
  }
  return runs;
}

/** For languages in which the amount of white space is free: also takes the blanks and lines that comments leave. */
export function removeWithBlanks(source: string, comments: readonly TextRange[], separator: Separator): Edit[] {
  const edits: Edit[] = [];
  for (const run of runsOf(comments)) {
    const floor = edits.at(-1)?.end ?? 0;
    const text = separator(source, run);
    let [before, after] = [run.start, run.end];
    while (isBlank(source[before - 1])) before--;
    while (isBlank(source[after])) after++;
    const [startsLine, endsLine] = [isLineEdge(source[before - 1]), isLineEdge(source[after])];
    const start = Math.max(floor, before);

    if (text) edits.push({ ...run, text });
    else if (startsLine && endsLine) {
      const lineBreak = source.startsWith("\r\n", after) ? 2 : Math.min(1, source.length - after);
      edits.push({ start, end: after + lineBreak, text });
    } else if (endsLine) edits.push({ start, end: after, text });
    else edits.push({ start: run.start, end: startsLine || before < run.start ? after : run.end, text });
  }
  return edits;
}
