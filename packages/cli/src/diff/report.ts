import type { WarningCount } from '../warnings/counts.ts';
import { BUCKETS, type Bucket } from './histogram.ts';
import type { Crossing, Mover, Summary, Warned } from './summary.ts';
import { amountOf, type Change, changeOf, type Totals } from './totals.ts';

interface Premiums {
  readonly count: number;
  readonly premium: number;
}

export interface Crossings extends Premiums {
  /** The first few. */
  readonly quotes: readonly Crossing[];
}

/** Of the quotes that both sides rate. */
type Rated = Change & { readonly count: number; readonly changed: number };

export interface Segment {
  readonly value: string;
  readonly quotes: number;
  readonly rated: Rated;
  readonly newlyDeclined: Premiums;
  readonly newlyAccepted: Premiums;
}

/** The result of `tame diff --json`. */
export interface Report {
  readonly quotes: number;
  readonly errors: number;
  readonly rated: Rated;
  readonly histogram: readonly Bucket[];
  readonly movers: readonly Mover[];
  readonly newlyDeclined: Crossings;
  readonly newlyAccepted: Crossings;
  readonly stillDeclined: { readonly count: number; readonly forAnotherReason: number };
  readonly newlyWarned: { readonly count: number; readonly quotes: readonly Warned[] };
  /** Under the new rater, new or not. */
  readonly warnings: readonly WarningCount[];
  readonly segments: readonly { readonly by: string; readonly values: readonly Segment[] }[];
}

export function reportOf(summary: Summary): Report {
  const { counts } = summary.totals;
  const { quotes, rated, newlyDeclined, newlyAccepted } = figuresOf(summary.totals);
  return {
    quotes,
    errors: counts.errors,
    rated,
    histogram: BUCKETS.map((bucket, i) => ({ ...bucket, count: summary.histogram[i] ?? 0 })),
    movers: summary.movers,
    newlyDeclined: { ...newlyDeclined, quotes: summary.newlyDeclined },
    newlyAccepted: { ...newlyAccepted, quotes: summary.newlyAccepted },
    stillDeclined: { count: counts.stillDeclined, forAnotherReason: counts.forAnotherReason },
    newlyWarned: { count: counts.newlyWarned, quotes: summary.newlyWarned },
    warnings: summary.warnings,
    segments: summary.segments.map(({ by, totals }) => ({
      by,
      values: totals
        .map(([value, each]) => ({ value, ...figuresOf(each) }))
        .sort((a, b) => compareLabels(a.value, b.value)),
    })),
  };
}

function figuresOf({ counts, cents }: Totals): Omit<Segment, 'value'> {
  return {
    quotes: counts.quotes,
    rated: { count: counts.rated, changed: counts.changed, ...changeOf(cents.old, cents.new) },
    newlyDeclined: { count: counts.newlyDeclined, premium: amountOf(cents.newlyDeclined) },
    newlyAccepted: { count: counts.newlyAccepted, premium: amountOf(cents.newlyAccepted) },
  };
}

const COLLATOR = new Intl.Collator('en-US', { numeric: true });

/** Numbers by size, and then words. */
function compareLabels(a: string, b: string): number {
  const [x = 0, y = 0] = [a, b].map((label) =>
    label !== '' && Number.isFinite(Number(label)) ? Number(label) : Infinity,
  );
  return x === y ? COLLATOR.compare(a, b) : x - y;
}

export function isUnchanged({ rated, newlyDeclined, newlyAccepted, stillDeclined }: Report): boolean {
  return rated.changed + newlyDeclined.count + newlyAccepted.count + stillDeclined.forAnotherReason === 0;
}
