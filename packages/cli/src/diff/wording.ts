// What the text and the page say alike.
import { counted, showValue } from '../words.ts';
import type { Segment } from './report.ts';
import type { Identity, Mover } from './summary.ts';

const MOST_VALUES = 5;

const CENTS = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export const amount = (value: number): string => CENTS.format(value);
export const signed = (value: number): string => `${value > 0 ? '+' : ''}${amount(value)}`;
export const percentage = (percent: number | null): string => (percent === null ? '' : `${signed(percent)}%`);
export const segmentName = ({ value }: Segment): string => value || '(blank)';

export function nameOf({ line, kept = {} }: Identity): string {
  const fields = Object.entries(kept).map(
    ([name, value]) => `, ${name} ${typeof value === 'string' ? value : showValue(value)}`,
  );
  return `line ${line}${fields.join('')}`;
}

export function causesOf({ values }: Mover): string[] {
  const shown = values
    .slice(0, MOST_VALUES)
    .map(({ name, old, new: now }) => `${name}: ${showValue(old)} -> ${showValue(now)}`);
  return [...shown, ...andMore(values.length - shown.length, 'value')];
}

export function andMore(count: number, noun: string): string[] {
  return count > 0 ? [`and ${counted(count, `more ${noun}`)}`] : [];
}

/** All the segments in their order or, if there are too many, those with the most premium at stake. */
export function shownSegments(segments: readonly Segment[], most: number): readonly Segment[] {
  const stake = ({ rated, newlyDeclined, newlyAccepted }: Segment): number =>
    Math.abs(rated.change) + Math.abs(newlyDeclined.premium) + Math.abs(newlyAccepted.premium);
  return segments.length <= most ? segments : segments.toSorted((a, b) => stake(b) - stake(a)).slice(0, most);
}
