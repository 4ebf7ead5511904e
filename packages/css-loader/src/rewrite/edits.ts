import { applyEdits, type Edit } from "@loadwright/loader-kit";
import type { Renaming } from "./rename.ts";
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

/** What a CSS Module exports, by the names written in it. The texts may hold placeholders. */
export function exportedTexts(
  sheet: Sheet,
  module: ScannedModule,
  renaming: Renaming,
  urlEdits: readonly Edit[],
): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [name, { start, end, comments }] of module.values) {
    const inside = [
      ...urlEdits.filter((edit) => edit.start >= start && edit.end <= end),
      ...comments.map((range) => ({ ...range, text: "" })),
    ];
    const shifted = inside.map((edit) => ({ start: edit.start - start, end: edit.end - start, text: edit.text }));
    texts.set(name, applyEdits(sheet.text.slice(start, end), shifted.sort(byPosition)));
  }
  for (const [name, parts] of module.names.exports) {
    texts.set(
      name,
      parts.map((part) => (typeof part === "string" ? part : renaming.generated.get(part.local)!.name)).join(" "),
    );
  }
  return texts;
}
