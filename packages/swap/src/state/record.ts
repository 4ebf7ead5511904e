import { isObject, valueAt } from "../files/places.ts";
import { readTexts, type Texts } from "../files/texts.ts";
import type { Edit } from "../plan/edit.ts";
import { SwapError } from "../swap-error.ts";
import { RECORD } from "./state-folder.ts";

function isEdit(value: unknown): value is Edit {
  const texts = ["file", "name", "loader", "stockVersion", "after"];
  return isObject(value) && Array.isArray(value.keys) && texts.every((key) => typeof value[key] === "string");
}

/** The edits of the last swap. */
export function readRecord(root: string): Edit[] {
  const edits = valueAt(readTexts(root, [RECORD]), { file: RECORD, keys: ["edits"] }) ?? [];
  if (Array.isArray(edits) && edits.every(isEdit)) return edits;
  throw new SwapError(`${RECORD} is not as the swap wrote it. Restore it from version control.`);
}

export function recordOf(edits: Edit[]): Texts {
  return { [RECORD]: `${JSON.stringify({ edits }, null, 2)}\n` };
}
