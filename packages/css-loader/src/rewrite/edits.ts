import { applyEdits, type Edit } from "@loadwright/loader-kit";
import type { Renaming } from "./rename.ts";
import { countWhile } from "../scan/count-while.ts";
import type { ExportPart } from "../scan/modules/name-collector.ts";
import type { ScannedModule, Sheet } from "../scan/read-sheet.ts";

const byPosition = (a: Edit, b: Edit): number => a.start - b.start || b.end - a.end;

/** Puts edits in order, and drops those that lie inside something removed. */
export function orderEdits(text: string, edits: Edit[]): Edit[] {
  let reached = 0;
  const ordered = edits.sort(byPosition).filter(({ start, end }) => start >= reached && (reached = end) >= 0);

  // When the first statements go, the next one moves up to the first line.
  let leading = 0;
  for (reached = 0; ordered[leading]?.start === reached && ordered[leading]!.text === "";)
    reached = ordered[leading++]!.end;
  if (leading === 0) return ordered;
  const limit = ordered[leading]?.start ?? text.length;
  const gap = text.slice(reached, limit).search(/[^ \t\r\n]/);
  if (gap > 0) ordered[leading - 1] = { ...ordered[leading - 1]!, end: reached + gap };
  return ordered;
}

/** The edits that lie inside a range, out of edits that are in order. */
function editsWithin(edits: readonly Edit[], start: number, end: number): Edit[] {
  const first = countWhile(edits, (edit) => edit.start < start);
  let last = first;
  while (last < edits.length && edits[last]!.end <= end) last++;
  return edits.slice(first, last);
}

/** What a CSS Module exports, by the names written in it. The texts may hold placeholders. */
export function exportedTexts(
  sheet: Sheet,
  { values, names }: ScannedModule,
  renaming: Renaming,
  urlEdits: readonly Edit[],
): Map<string, string> {
  const texts = new Map<string, string>();
  const edits = values.size === 0 ? [] : urlEdits.concat(renaming.edits, names.edits).sort(byPosition);
  for (const [name, { start, end, comments }] of values) {
    const inside = [...editsWithin(edits, start, end), ...comments.map((range) => ({ ...range, text: "" }))];
    const shifted = inside.map((edit) => ({ start: edit.start - start, end: edit.end - start, text: edit.text }));
    const text = sheet.text.slice(start, end);
    texts.set(name, applyEdits(text, orderEdits(text, shifted)));
  }
  const textOf = (part: ExportPart): string =>
    typeof part === "string" ? part : renaming.generated.get(part.local)!.name + (part.suffix ?? "");
  for (const [name, parts] of names.exports) {
    // `:export { sidebar: 20rem }` keeps its key beside a grid area of that name.
    if (!values.has(name) || !names.scoped.has(name))
      texts.set(name, parts.length === 1 ? textOf(parts[0]!) : parts.map(textOf).join(" "));
  }
  return texts;
}
