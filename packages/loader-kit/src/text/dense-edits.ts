import type { Edit } from "./source-maps.ts";

/** An edit takes some hundred bytes until its map is made. After this many, those that lie close are joined. */
const MAX_SINGLE_EDITS = 100_000;
const JOINED_LENGTH = 256;

function joined(source: string, group: readonly Edit[]): Edit {
  const parts = group.map(({ start, text }, index) => source.slice(group[index - 1]?.end ?? start, start) + text);
  return { start: group[0]!.start, end: group.at(-1)!.end, text: parts.join("") };
}

/** Edits with the same result, whose number is bounded however dense the given ones are. */
export function joinDenseEdits(source: string, given: Iterable<Edit>): Edit[] {
  const edits: Edit[] = [];
  let group: Edit[] = [];
  for (const edit of given) {
    if (group.length > 0 && edit.start - group[0]!.start > JOINED_LENGTH) {
      edits.push(joined(source, group));
      group = [];
    }
    (edits.length < MAX_SINGLE_EDITS ? edits : group).push(edit);
  }
  if (group.length > 0) edits.push(joined(source, group));
  return edits;
}
