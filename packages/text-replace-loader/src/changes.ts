import { joinDenseEdits, limitOf, MAX_TEXT_BYTES, TextError, type Edit } from "@loadwright/loader-kit";

export interface Changes {
  edits: Edit[];
  hasMatch: boolean;
}

const MAX_RESULT_LENGTH = 4 * MAX_TEXT_BYTES;

/** Keeps the edits that change something, in memory that does not grow with the number of matches. */
export function collectChanges(source: string, matches: Iterable<Edit>): Changes {
  let hasMatch = false;
  function* changes(): Generator<Edit> {
    let length = source.length;
    for (const edit of matches) {
      const { start, end, text } = edit;
      hasMatch = true;
      length += text.length - (end - start);
      if (length > limitOf(MAX_RESULT_LENGTH)) {
        const reason = `Here the result grows larger than ${MAX_RESULT_LENGTH / 2 ** 20} MB, the limit. Narrow "search".`;
        throw new TextError(reason, start);
      }
      if (text !== source.slice(start, end)) yield edit;
    }
  }
  const edits = joinDenseEdits(source, changes());
  return { edits, hasMatch };
}
