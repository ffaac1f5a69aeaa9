/** Aliases let a few lines stand for billions of values, so these count what they stand for. */
export const MOST_VALUES_IN_AN_ENTRY = 1_000_000;
export const MOST_VALUES = 20_000_000;

/** In characters. */
export const LONGEST_FILE = 64 * 2 ** 20;

export const inFigures = (limit: number): string => limit.toLocaleString('en-US');
