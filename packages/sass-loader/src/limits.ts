/** The largest stylesheet that Sass compiles in a heap of 2 GB. */
export const MAX_BYTES: number = 8 * 1024 * 1024;
