import type { Quote } from '../books/quote.ts';
import { joinRecord } from '../books/records.ts';
import { warningText } from '../raters.ts';
import type { CompareOptions, Comparison } from './comparison.ts';
import { centsOf, changeOf } from './totals.ts';

const COLUMNS = ['old', 'new', 'change', 'percent', 'old_declined', 'new_declined', 'error', 'warnings'];

export function csvHeading({ keep = [], groupings }: CompareOptions): string {
  const computed = groupings.filter(({ source }) => source !== 'kept').map(({ name }) => name);
  return joinRecord(['line', ...keep, ...computed, ...COLUMNS]);
}

export function csvRow(
  { line, kept }: Quote,
  comparison: Comparison,
  { keep = [], groupings }: CompareOptions,
): string {
  const { old, new: now, error, warnings, segments } = comparison;
  const isRated = old.premium !== undefined && now.premium !== undefined;
  const { change, percent } = isRated ? changeOf(centsOf(old.premium), centsOf(now.premium)) : {};
  return joinRecord([
    line,
    ...keep.map((name) => kept?.[name]),
    ...segments.filter((_, i) => groupings[i]?.source !== 'kept'),
    old.premium,
    now.premium,
    change,
    percent && Number(percent.toFixed(4)),
    old.declined,
    now.declined,
    error,
    warnings.map(warningText).join(' | '),
  ]);
}
