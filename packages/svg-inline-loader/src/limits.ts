/** The largest file, and the most text that its own entities may add. */
export const MAX_BYTES: number = 8 * 2 ** 20;

/** SVGO needs far more memory for a byte. */
export const MAX_OPTIMIZED_BYTES: number = 2 * 2 ** 20;

/** SVGO's time grows with the square of an element's children. */
export const MAX_OPTIMIZED_ELEMENTS = 10_000;
