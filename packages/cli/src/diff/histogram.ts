import type { Change } from './totals.ts';

/** Changes in percent that are larger than `from` and at most `to`, going away from 0. An open end is `null`. */
export interface Bucket {
  readonly from: number;
  readonly to: number | null;
  readonly count: number;
}

const BOUNDS = [0, 2, 5, 10, 25, 50];

const side = (sign: 1 | -1): Omit<Bucket, 'count'>[] =>
  BOUNDS.map((bound, i) => {
    const next = BOUNDS[i + 1];
    return { from: bound * sign || 0, to: next === undefined ? null : next * sign };
  });

export const BUCKETS = [...side(-1).toReversed(), { from: 0, to: 0 }, ...side(1)];

/** The position among `BUCKETS`. */
export function bucketOf({ change, percent }: Change): number {
  const size = Math.abs(percent ?? Number.POSITIVE_INFINITY);
  return BOUNDS.length + Math.sign(change) * (BOUNDS.findLastIndex((bound) => size > bound) + 1);
}

/** Without the empty buckets at either end. */
export function usedPart(buckets: readonly Bucket[]): Bucket[] {
  const isUsed = ({ count }: Bucket): boolean => count > 0;
  return buckets.slice(buckets.findIndex(isUsed), buckets.findLastIndex(isUsed) + 1);
}

export function labelOf({ from, to }: Bucket): string {
  if (to === 0) return 'no change';
  const direction = (to ?? from) > 0 ? 'up  ' : 'down';
  return to === null ? `${direction} over ${Math.abs(from)}%` : `${direction} ${Math.abs(from)} to ${Math.abs(to)}%`;
}
