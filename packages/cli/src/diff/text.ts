import { printable } from '@tame/compiler';
import type { Paint } from '../io/terminal.ts';
import type { Input } from '../raters.ts';
import { counted, showValue } from '../words.ts';
import { type Bucket, type Change, type Crossings, isUnchanged, type Mover, type Report } from './impact.ts';

const BAR_WIDTH = 40;
const MOST_VALUES = 5;

const CENTS = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
const amount = (value: number): string => value.toLocaleString('en-US', CENTS);
const signed = (value: number): string => `${value > 0 ? '+' : ''}${amount(value)}`;

export function writeReport(report: Report, paint: Paint): string {
  const { quotes, errors, rated, stillDeclined } = report;
  const otherReasons =
    stillDeclined.forAnotherReason > 0 ? ` (${stillDeclined.forAnotherReason} for another reason)` : '';
  const counts = [
    `${rated.count} rated by both`,
    `${stillDeclined.count} declined by both${otherReasons}`,
    `${report.newlyDeclined.count} newly declined`,
    `${report.newlyAccepted.count} newly accepted`,
    ...(errors > 0 ? [`${errors} in error`] : []),
  ];
  const summary = [
    `${counted(quotes, 'quote')}: ${counts.join(', ')}`,
    `Total premium of those rated by both: ${writeChange(rated, paint)}`,
    isUnchanged(report) ? 'No premium and no decision changed.' : `${counted(rated.changed, 'premium')} changed.`,
  ];
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', paint('bold', title), ...lines.map((line) => `  ${line}`)] : [];
  const lines = [
    ...summary,
    ...section('Change in premium', rated.changed > 0 ? writeHistogram(report.histogram) : []),
    ...section(
      'Largest movers',
      report.movers.flatMap((mover) => writeMover(mover, paint)),
    ),
    ...section(
      `Newly declined: ${amount(report.newlyDeclined.premium)} of premium`,
      writeCrossings(report.newlyDeclined),
    ),
    ...section(
      `Newly accepted: ${amount(report.newlyAccepted.premium)} of premium`,
      writeCrossings(report.newlyAccepted),
    ),
  ];
  return `${lines.join('\n')}\n`;
}

function writeChange({ old, new: now, change, percent }: Change, paint: Paint): string {
  const size = `${signed(change)}${percent === null ? '' : `, ${signed(percent)}%`}`;
  return `${amount(old)} -> ${amount(now)} (${paint('bold', size)})`;
}

function writeHistogram(buckets: readonly Bucket[]): string[] {
  const isUsed = ({ count }: Bucket): boolean => count > 0;
  const shown = buckets.slice(buckets.findIndex(isUsed), buckets.findLastIndex(isUsed) + 1);
  const most = Math.max(...shown.map(({ count }) => count));
  return shown.map((bucket) => {
    const bar = '█'.repeat(Math.ceil((bucket.count / most) * BAR_WIDTH));
    return `${labelOf(bucket).padEnd(16)}${String(bucket.count).padStart(String(most).length)} ${bar}`.trimEnd();
  });
}

function labelOf({ from, to }: Bucket): string {
  if (to === 0) return 'no change';
  const direction = (to ?? from) > 0 ? 'up  ' : 'down';
  return to === null ? `${direction} over ${Math.abs(from)}%` : `${direction} ${Math.abs(from)} to ${Math.abs(to)}%`;
}

function nameOf({ line, kept = {} }: { line: number; kept: Input | undefined }): string {
  const fields = Object.entries(kept).map(
    ([name, value]) => `, ${name} ${typeof value === 'string' ? value : showValue(value)}`,
  );
  return printable(`line ${line}${fields.join('')}`);
}

function writeMover(mover: Mover, paint: Paint): string[] {
  const { values } = mover;
  const shown = values
    .slice(0, MOST_VALUES)
    .map(({ name, old, new: now }) => printable(`${name}: ${showValue(old)} -> ${showValue(now)}`));
  if (values.length > shown.length) shown.push(`and ${counted(values.length - shown.length, 'more value')}`);
  return [`${nameOf(mover)}: ${writeChange(mover, paint)}`, ...shown.map((line) => `    ${paint('dim', line)}`)];
}

function writeCrossings({ count, quotes }: Crossings): string[] {
  const lines = quotes.map((quote) => `${nameOf(quote)} (${amount(quote.premium)}): ${printable(quote.reason)}`);
  return count > quotes.length ? [...lines, `and ${counted(count - quotes.length, 'more quote')}`] : lines;
}
