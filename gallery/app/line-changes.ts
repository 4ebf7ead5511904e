import { diffArrays } from "diff";
import type { Preview } from "./api.ts";

const LEAST_SHARED = 0.3;
const MOST_EDITS = 400;

/** The numbers of the lines that a step removed and added. Undefined for a rewrite, where marks would say nothing. */
export function changedLines(input: Preview, output: Preview): Record<"removed" | "added", Set<number>> | undefined {
  if (input.kind !== "text" || output.kind !== "text" || input.rest || output.rest) return undefined;
  const linesOf = (text: string): string[] => text.split("\n").map((line) => line.trim());
  const [before, after] = [linesOf(input.text), linesOf(output.text)];
  const parts = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (!parts) return undefined;

  const changes = { removed: new Set<number>(), added: new Set<number>() };
  let [inputLine, outputLine, shared] = [0, 0, 0];
  for (const { value, added, removed } of parts) {
    for (const line of value) {
      if (line && removed) changes.removed.add(inputLine);
      else if (line && added) changes.added.add(outputLine);
      else if (line) shared++;
      if (!added) inputLine++;
      if (!removed) outputLine++;
    }
  }
  return shared >= LEAST_SHARED * (shared + changes.added.size) ? changes : undefined;
}
