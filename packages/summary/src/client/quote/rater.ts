import type { Trace, Warning } from '@tame/runtime';

export type Value = number | Value[];

export interface Result {
  readonly premium: number;
  readonly vars: Readonly<Record<string, Value>>;
  readonly classes: Readonly<Record<string, boolean>>;
  readonly trace: Trace;
  /** Absent if checks are off. */
  readonly warnings?: readonly Warning[];
}

interface Rater {
  (input: Record<string, unknown>, canTerminate?: boolean): Result;
  readonly params: object;
  readonly consts: Record<string, Value>;
}

/** The script before the page's own defines it. */
declare const tameRater: Rater;

export const rater = tameRater;
