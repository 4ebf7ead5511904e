/** The largest map or source that is read. */
export const MAX_BYTES: number = 64 * 2 ** 20;

/** Each source costs far more memory than the few bytes that name it. */
export const MAX_SOURCES = 100_000;

/** How many faults of one map are reported one by one. */
export const MAX_REPORTS = 100;
