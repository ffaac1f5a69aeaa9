import type { Comparison } from './comparison.ts';

export interface Change {
  readonly old: number;
  readonly new: number;
  readonly change: number;
  /** None from a premium of 0. */
  readonly percent: number | null;
}

/** Of a book, or of a segment of it. Amounts are whole cents, which add up exactly in any order. */
export interface Totals {
  readonly counts: Record<
    | 'quotes'
    | 'errors'
    | 'rated'
    | 'changed'
    | 'newlyDeclined'
    | 'newlyAccepted'
    | 'stillDeclined'
    | 'forAnotherReason'
    | 'newlyWarned',
    number
  >;
  readonly cents: Record<'old' | 'new' | 'newlyDeclined' | 'newlyAccepted', bigint>;
}

export function noTotals(): Totals {
  return {
    counts: {
      quotes: 0,
      errors: 0,
      rated: 0,
      changed: 0,
      newlyDeclined: 0,
      newlyAccepted: 0,
      stillDeclined: 0,
      forAnotherReason: 0,
      newlyWarned: 0,
    },
    cents: { old: 0n, new: 0n, newlyDeclined: 0n, newlyAccepted: 0n },
  };
}

export function centsOf(premium: number): bigint {
  return Number.isInteger(premium) ? BigInt(premium) * 100n : BigInt(Math.round(premium * 100));
}

export const amountOf = (cents: bigint): number => Number(cents) / 100;

export function changeOf(old: bigint, now: bigint): Change {
  const percent = old === now ? 0 : old === 0n ? null : (Number(now - old) * 100) / Math.abs(Number(old));
  return { old: amountOf(old), new: amountOf(now), change: amountOf(now - old), percent };
}

export function addToTotals({ counts, cents }: Totals, { old, new: now, error, newWarnings }: Comparison): void {
  counts.quotes++;
  if (newWarnings.length > 0) counts.newlyWarned++;
  if (error !== undefined) counts.errors++;
  else if (old.premium !== undefined && now.premium !== undefined) {
    const [before, after] = [centsOf(old.premium), centsOf(now.premium)];
    counts.rated++;
    if (before !== after) counts.changed++;
    cents.old += before;
    cents.new += after;
  } else if (old.premium !== undefined) {
    counts.newlyDeclined++;
    cents.newlyDeclined += centsOf(old.premium);
  } else if (now.premium !== undefined) {
    counts.newlyAccepted++;
    cents.newlyAccepted += centsOf(now.premium);
  } else {
    counts.stillDeclined++;
    if (old.declined !== now.declined) counts.forAnotherReason++;
  }
}

export function mergeTotals({ counts, cents }: Totals, other: Totals): void {
  for (const key of Object.keys(counts) as (keyof typeof counts)[]) counts[key] += other.counts[key];
  for (const key of Object.keys(cents) as (keyof typeof cents)[]) cents[key] += other.cents[key];
}
