/** The largest file that is read as text. */
export const MAX_TEXT_BYTES: number = 256 * 1024 * 1024;

/** The deepest nesting of brackets, blocks or elements. */
export const MAX_NESTING_DEPTH = 1000;
