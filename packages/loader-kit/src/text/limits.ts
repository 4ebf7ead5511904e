/** The largest file that is read as text, by a loader that does little more with it. Others set a lower `maxBytes`. */
export const MAX_TEXT_BYTES: number = 32 * 1024 * 1024;

/** The deepest nesting of brackets, blocks or elements. */
export const MAX_NESTING_DEPTH = 1000;

/** The first token past a limit on their number. Nothing after it is read. */
export function firstPastLimit<Token>(tokens: Iterable<Token>, limit: number): Token | undefined {
  let count = 0;
  for (const token of tokens) if (++count > limit) return token;
  return undefined;
}
