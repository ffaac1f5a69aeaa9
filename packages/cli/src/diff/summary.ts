import type { Input } from '../raters.ts';
import type { WarningCount } from '../warnings/counts.ts';
import type { Change, Totals } from './totals.ts';

/** Which quote, in the terms of its book. */
export interface Identity {
  readonly line: number;
  readonly kept: Input | undefined;
}

export interface MovedValue {
  readonly name: string;
  readonly old: unknown;
  readonly new: unknown;
}

export interface Mover extends Identity, Change {
  readonly values: MovedValue[];
}

/** A quote that one side declines. The premium is the other side's. */
export interface Crossing extends Identity {
  readonly premium: number;
  readonly reason: string;
}

export interface Warned extends Identity {
  readonly warnings: readonly string[];
}

/** All that a report is made from, as plain data. Each list of quotes has the first few, or the largest movers. */
export interface Summary {
  readonly totals: Totals;
  /** A count for each of `BUCKETS`. */
  readonly histogram: readonly number[];
  readonly movers: readonly Mover[];
  readonly newlyDeclined: readonly Crossing[];
  readonly newlyAccepted: readonly Crossing[];
  readonly newlyWarned: readonly Warned[];
  readonly warnings: readonly WarningCount[];
  readonly segments: readonly { readonly by: string; readonly totals: readonly (readonly [string, Totals])[] }[];
}
