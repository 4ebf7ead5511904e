import { isObject, parseFile } from "../files/places.ts";
import { readTexts, type Texts } from "../files/texts.ts";
import type { Change, Edit } from "../plan/edit.ts";
import type { Selection } from "../plan/selection.ts";
import { replacementOf } from "../replacements.ts";
import { SwapError } from "../swap-error.ts";
import { RECORD } from "./state-folder.ts";

/** What the last swap did. A file that has only `edits` is complete too. */
export interface SwapRecord {
  edits: Edit[];
  /** What `--fast` wrote, if it was asked for. */
  fast?: Change[];
  selection: Selection;
}

const isListOf = <Item>(value: unknown, isItem: (item: unknown) => item is Item): value is Item[] =>
  Array.isArray(value) && value.every(isItem);

const isString = (value: unknown): value is string => typeof value === "string";

function isChange(value: unknown): value is Change {
  return isObject(value) && isString(value.file) && isListOf(value.keys, isString) && value.after !== undefined;
}

function isEdit(value: unknown): value is Edit {
  if (!isObject(value) || !isChange(value) || !replacementOf(String(value.loader))) return false;
  return ["name", "stockVersion", "after"].every((key) => isString(value[key]));
}

export function readRecord(root: string): SwapRecord | undefined {
  const text = readTexts(root, [RECORD])[RECORD];
  if (!isString(text)) return undefined;
  const content = parseFile(RECORD, text);
  const { edits, fast, skip, only } = isObject(content) ? content : {};
  if (
    isListOf(edits, isEdit) &&
    (fast === undefined || isListOf(fast, isChange)) &&
    (skip === undefined || isListOf(skip, isString)) &&
    (only === undefined || isListOf(only, isString))
  ) {
    return { edits, fast, selection: { ...(only && { only }), ...(skip && { skip }) } };
  }
  throw new SwapError(`${RECORD} is not as the swap wrote it. Restore it from version control.`);
}

export function textsOfRecord({ edits, fast, selection }: SwapRecord): Texts {
  const isEmpty = edits.length === 0 && !fast && Object.keys(selection).length === 0;
  return { [RECORD]: isEmpty ? null : `${JSON.stringify({ edits, fast, ...selection }, null, 2)}\n` };
}
