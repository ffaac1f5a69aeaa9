import { groupBy } from '@tame/util';
import type { BookOptions, Quote } from '../books/quote.ts';
import type { RaterModule } from '../modules.ts';
import type { Rating, Warning } from '../raters.ts';
import { Assessor } from '../warnings/assessor.ts';
import { isBadInput } from '../warnings/faults.ts';
import type { Finding } from '../warnings/findings.ts';
import { type Grouping, segmentOf } from './segments.ts';

export type Sides = readonly [old: RaterModule, now: RaterModule];

/** What a rater made of a quote. One that failed has neither. */
export interface Decision {
  readonly premium?: number;
  readonly declined?: string;
}

/** One quote under both raters. Its `warnings` are those of the new one. */
export interface Comparison extends Finding {
  readonly old: Decision;
  readonly new: Decision;
  readonly newWarnings: readonly Warning[];
  /** For each `--by`, the segment that the quote is in. */
  readonly segments: readonly string[];
}

export interface CompareOptions extends BookOptions {
  readonly groupings: readonly Grouping[];
}

/** What `diff` does with each quote. */
export function comparer([old, now]: Sides, options: CompareOptions): (quote: Quote) => Comparison {
  const assessors = [new Assessor(old, options, now.rater), new Assessor(now, options, old.rater)] as const;
  return (quote) => {
    const [before, after] = [assessors[0].assess(quote), assessors[1].assess(quote)];
    const error = failureOf(before.rating, after.rating);
    // A side that has no schema cannot have been told of faulty input.
    const earlier = old.schema ? before.warnings : [...before.warnings, ...after.warnings.filter(isBadInput)];
    return {
      old: decisionOf(before.rating),
      new: decisionOf(after.rating),
      error,
      warnings: now.schema ? after.warnings : [...before.warnings.filter(isBadInput), ...after.warnings],
      newWarnings: isAsBefore(before.rating, after.rating) ? [] : added(earlier, after.warnings),
      given: [...before.given, ...after.given],
      segments: options.groupings.map((grouping) =>
        segmentOf(grouping, quote, grouping.side === 'old' ? [old, before] : [now, after]),
      ),
    };
  };
}

/** An old rater without checks cannot say what it would warn of. It is taken to agree wherever its premium does. */
function isAsBefore(old: Rating, now: Rating): boolean {
  if (old.kind !== 'rated' || now.kind !== 'rated' || !now.result.warnings) return false;
  return !old.result.warnings && old.result.premium === now.result.premium;
}

function decisionOf(rating: Rating): Decision {
  if (rating.kind === 'rated') return { premium: rating.result.premium };
  return rating.kind === 'declined' ? { declined: rating.reason } : {};
}

/** Lines move and amounts change between two versions, so a warning is new only if its code is commoner than it was. */
function added(before: readonly Warning[], after: readonly Warning[]): Warning[] {
  if (after.length === 0) return [];
  const earlier = groupBy(before, ({ code }) => code);
  return [...groupBy(after, ({ code }) => code)].flatMap(([code, warnings]) => {
    const known = earlier.get(code) ?? [];
    if (warnings.length <= known.length) return [];
    const messages = new Set(known.map(({ message }) => message));
    const different = warnings.filter(({ message }) => !messages.has(message));
    return different.length > 0 ? different : warnings;
  });
}

function failureOf(old: Rating, now: Rating): string | undefined {
  const [before, after] = [old, now].map((rating) => (rating.kind === 'failed' ? rating.message : undefined));
  if (before === after) return before;
  return before === undefined ? `${after} (new rater)` : `${before} (old rater)`;
}
