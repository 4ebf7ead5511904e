/** The largest file that is read as text, by a loader that does little more with it. Others set a lower `maxBytes`. */
export const MAX_TEXT_BYTES: number = 32 * 1024 * 1024;

/** The deepest nesting of brackets, blocks or elements. */
export const MAX_NESTING_DEPTH = 1000;
