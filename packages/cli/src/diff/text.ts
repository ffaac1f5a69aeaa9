import { printable } from '@tame/compiler';
import type { Paint } from '../io/terminal.ts';
import { writeCounts } from '../warnings/counts.ts';
import { counted, inFigures, shortened } from '../words.ts';
import { type Bucket, labelOf, usedPart } from './histogram.ts';
import { type Crossings, isUnchanged, type Report, type Segment } from './report.ts';
import type { Mover } from './summary.ts';
import type { Change } from './totals.ts';
import { amount, andMore, causesOf, nameOf, percentage, segmentName, shownSegments, signed } from './wording.ts';

const BAR_WIDTH = 40;
const MOST_SEGMENTS = 60;

export function writeHeadline(report: Report, paint: Paint): string[] {
  const { quotes, errors, rated, stillDeclined, newlyWarned } = report;
  const otherReasons =
    stillDeclined.forAnotherReason > 0 ? ` (${stillDeclined.forAnotherReason} for another reason)` : '';
  const counts = [
    `${rated.count} rated by both`,
    `${stillDeclined.count} declined by both${otherReasons}`,
    `${report.newlyDeclined.count} newly declined`,
    `${report.newlyAccepted.count} newly accepted`,
    ...(errors > 0 ? [`${errors} in error`] : []),
    ...(newlyWarned.count > 0 ? [paint('yellow', `${newlyWarned.count} with a new warning`)] : []),
  ];
  return [
    `${counted(quotes, 'quote')}: ${counts.join(', ')}`,
    `Total premium of those rated by both: ${writeChange(rated, paint)}`,
    isUnchanged(report) ? 'No premium and no decision changed.' : `${counted(rated.changed, 'premium')} changed.`,
  ];
}

export function writeReport(report: Report, paint: Paint): string {
  const { rated, newlyWarned, newlyDeclined, newlyAccepted } = report;
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', paint('bold', printable(title)), ...lines.map((line) => `  ${line}`)] : [];
  const warned = newlyWarned.quotes.flatMap((quote) => [nameOf(quote), ...quote.warnings.map((text) => `    ${text}`)]);
  const lines = [
    ...writeHeadline(report, paint),
    ...section('New warnings', [
      ...warned.map(printable),
      ...andMore(newlyWarned.count - newlyWarned.quotes.length, 'quote'),
    ]),
    ...section('Change in premium', rated.changed > 0 ? writeHistogram(report.histogram) : []),
    ...report.segments.flatMap(({ by, values }) => section(`By ${by}`, writeSegments(values))),
    ...section(
      'Largest movers',
      report.movers.flatMap((mover) => writeMover(mover, paint)),
    ),
    ...section(`Newly declined: ${amount(newlyDeclined.premium)} of premium`, writeCrossings(newlyDeclined)),
    ...section(`Newly accepted: ${amount(newlyAccepted.premium)} of premium`, writeCrossings(newlyAccepted)),
    ...section('Quotes with warnings under the new rater', writeCounts(report.warnings)),
  ];
  return `${lines.join('\n')}\n`;
}

function writeChange({ old, new: now, change, percent }: Change, paint: Paint): string {
  const size = `${signed(change)}${percent === null ? '' : `, ${percentage(percent)}`}`;
  return `${amount(old)} -> ${amount(now)} (${paint('bold', size)})`;
}

function writeHistogram(buckets: readonly Bucket[]): string[] {
  const most = Math.max(...buckets.map(({ count }) => count));
  return usedPart(buckets).map((bucket) => {
    const bar = '█'.repeat(Math.ceil((bucket.count / most) * BAR_WIDTH));
    return `${labelOf(bucket).padEnd(16)}${String(bucket.count).padStart(String(most).length)} ${bar}`.trimEnd();
  });
}

function writeSegments(segments: readonly Segment[]): string[] {
  const shown = shownSegments(segments, MOST_SEGMENTS);
  const rows = [
    ['', 'quotes', 'old', 'new', 'change', '%', 'newly declined', 'newly accepted'],
    ...shown.map((segment) => [printable(shortened(segmentName(segment), 40)), ...figuresOf(segment)]),
  ];
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const align = (cell: string, i: number): string => (i === 0 ? cell.padEnd(widthOf(i)) : cell.padStart(widthOf(i)));
  return [...rows.map((row) => row.map(align).join('  ')), ...andMore(segments.length - shown.length, 'segment')];
}

function writeMover(mover: Mover, paint: Paint): string[] {
  const causes = causesOf(mover).map((line) => `    ${paint('dim', printable(line))}`);
  return [`${printable(nameOf(mover))}: ${writeChange(mover, paint)}`, ...causes];
}

function writeCrossings({ count, quotes }: Crossings): string[] {
  const lines = quotes.map((quote) => printable(`${nameOf(quote)} (${amount(quote.premium)}): ${quote.reason}`));
  return [...lines, ...andMore(count - quotes.length, 'quote')];
}

function figuresOf({ quotes, rated, newlyDeclined, newlyAccepted }: Segment): string[] {
  const change = [amount(rated.old), amount(rated.new), signed(rated.change), percentage(rated.percent)];
  return [inFigures(quotes), ...change, inFigures(newlyDeclined.count), inFigures(newlyAccepted.count)];
}
