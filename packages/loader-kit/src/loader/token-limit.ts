// A compiler's memory goes with the tokens of its input. A limit in bytes that held for the densest text would refuse
// real libraries, which are mostly names, strings and white space.
import { getHeapStatistics } from "node:v8";
import type { LoaderContext } from "../host/loader-context.ts";
import { Diagnostic, displayPath } from "../messages/diagnostics.ts";
import { reportFinding } from "../messages/findings.ts";
import { firstPastLimit } from "../text/limits.ts";

/** The largest file that is handed to Babel, PostCSS or Less, however few tokens it has. */
export const MAX_COMPILED_BYTES: number = 16 * 1024 * 1024;

const HEAP_STEP = 2 * 1024 ** 3;

/** Marks that only part or close things cost a stylesheet's compiler next to nothing. */
const wordsAndMarks = (text: string): Iterable<unknown> => text.matchAll(/[\w-]+|[^\s;:.\\)]/g);

/** `maxTokens` is for each 2 GB of heap. Only a text with more characters than that is looked at. */
export function refuseIfTooManyTokens(
  loader: LoaderContext,
  { file, text }: { file: string; text: string },
  maxTokens: number,
  tokensOf: (text: string) => Iterable<unknown> = wordsAndMarks,
): void {
  if (text.length <= maxTokens) return;
  const limit = maxTokens * Math.max(1, Math.floor(getHeapStatistics().heap_size_limit / HEAP_STEP));
  if (firstPastLimit(tokensOf(text), limit) === undefined) return;
  const message = `${displayPath(loader, file)} has more than ${limit.toLocaleString("en")} tokens, the limit for this loader in a heap of this size. Split it, exclude it from the rule, or raise Node's --max-old-space-size.`;
  reportFinding(loader, "fatal", new Diagnostic(message));
}
