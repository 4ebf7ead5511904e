/** The largest file, and the most text that its own entities may add. */
export const MAX_BYTES: number = 16 * 2 ** 20;

/** SVGO needs far more memory for a byte. */
export const MAX_OPTIMIZED_BYTES: number = 2 * 2 ** 20;
