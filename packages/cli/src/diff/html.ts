import { placeText } from '../raters.ts';
import { counted, inFigures } from '../words.ts';
import { labelOf, usedPart } from './histogram.ts';
import { type Content, html, type Markup } from './markup.ts';
import { type Crossings, isUnchanged, type Report } from './report.ts';
import { STYLE } from './style.ts';
import type { Change } from './totals.ts';
import { amount, andMore, causesOf, nameOf, percentage, segmentName, shownSegments, signed } from './wording.ts';

const MOST_SEGMENTS = 200;

type Column<Row> = readonly [title: string, cell: (row: Row) => Content, style?: 'figure' | 'chart' | 'spread'];

/** One page that needs no script and no other file, so that it can be mailed or printed. */
export function writePage(report: Report, [old, now]: readonly [string, string]): string {
  const { quotes, errors, rated, newlyWarned, newlyDeclined, newlyAccepted } = report;
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Rate impact: ${now}</title>
<style>${STYLE}</style>
<main>
<h1>Rate impact</h1>
<p>${counted(quotes, 'quote')}, rated with ${old} (old) and with ${now} (new).${isUnchanged(report) && ' No premium and no decision changed.'}</p>
<dl>
${card('Change in premium', toned(rated, percentage(rated.percent) || signed(rated.change)), `${signed(rated.change)} in all`)}
${card('Premiums changed', inFigures(rated.changed), `of ${inFigures(rated.count)} rated by both`)}
${card('Newly declined', inFigures(newlyDeclined.count), `${amount(newlyDeclined.premium)} of premium`)}
${card('Newly accepted', inFigures(newlyAccepted.count), `${amount(newlyAccepted.premium)} of premium`)}
</dl>
<p>The premium of the quotes that both rate goes from ${amount(rated.old)} to ${amount(rated.new)}.${report.stillDeclined.count > 0 && ` Both decline ${counted(report.stillDeclined.count, 'quote')}.`}</p>
${errors > 0 && html`<p class="alert">${counted(errors, 'quote')} could not be read or rated, and ${errors > 1 ? 'are' : 'is'} in no total.</p>`}
${newlyWarned.count > 0 && html`<p class="alert">${counted(newlyWarned.count, 'quote')} with a new warning, whose premium may be wrong. <a href="#warnings">See the warnings.</a></p>`}
${rated.changed > 0 && histogram(report)}
${report.segments.map(segments)}
${section('Largest movers', report.movers, [
  [
    'Quote',
    (mover) => [nameOf(mover), causesOf(mover).map((cause) => html`<small>${cause.replace(' -> ', ' → ')}</small>`)],
  ],
  ...changeColumns((mover: Report['movers'][number]) => mover),
])}
${crossings('Newly declined', newlyDeclined)}
${crossings('Newly accepted', newlyAccepted)}
<div id="warnings">${warnings(report)}</div>
</main>
</html>
`.text;
}

const toneOf = (change: number): string => (change > 0 ? 'up' : change < 0 ? 'down' : 'same');
const toned = ({ change }: Change, text: string): Content =>
  change === 0 ? text : html`<span class="${toneOf(change)}">${text}</span>`;
const bar = (sign: number, percent: number): Markup =>
  html`<span class="bar ${toneOf(sign)}" style="width: ${percent.toFixed(1)}%"></span>`;
const card = (title: string, figure: Content, note: string): Markup =>
  html`<div><dt>${title}</dt><dd>${figure}<small>${note}</small></dd></div>`;

function section<Row>(
  title: string,
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  notes: string[] = [],
): Content {
  if (rows.length === 0) return undefined;
  const head = columns.map(([name, , style]) => html`<th scope="col" class="${style}">${name}</th>`);
  const body = rows.map(
    (row) => html`<tr>${columns.map(([, cell, style]) => html`<td class="${style}">${cell(row)}</td>`)}</tr>\n`,
  );
  return html`<h2>${title}</h2><div class="scrolls"><table><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table></div>${notes.map((note) => html`<p>${note}</p>`)}`;
}

function changeColumns<Row>(changeOf: (row: Row) => Change): Column<Row>[] {
  return [
    ['Old', (row) => amount(changeOf(row).old), 'figure'],
    ['New', (row) => amount(changeOf(row).new), 'figure'],
    ['Change', (row) => toned(changeOf(row), signed(changeOf(row).change)), 'figure'],
    ['%', (row) => toned(changeOf(row), percentage(changeOf(row).percent)), 'figure'],
  ];
}

function histogram({ histogram: buckets, rated }: Report): Content {
  const most = Math.max(...buckets.map(({ count }) => count));
  return section('How far premiums move', usedPart(buckets), [
    ['Change', labelOf],
    ['Quotes', ({ count }) => inFigures(count), 'figure'],
    ['Share', ({ count }) => `${((count * 100) / rated.count).toFixed(1)}%`, 'figure'],
    ['', ({ from, to, count }) => bar(to ?? from, (count * 100) / most), 'chart'],
  ]);
}

function segments({ by, values }: Report['segments'][number]): Content {
  const shown = shownSegments(values, MOST_SEGMENTS);
  const most = Math.max(1, ...shown.map(({ rated }) => Math.abs(rated.percent ?? 0)));
  const columns: Column<(typeof values)[number]>[] = [
    [by, segmentName],
    ['Quotes', ({ quotes }) => inFigures(quotes), 'figure'],
    ...changeColumns(({ rated }: (typeof values)[number]) => rated),
    ['', ({ rated }) => bar(rated.change, (Math.abs(rated.percent ?? 0) * 50) / most), 'spread'],
    ['Newly declined', ({ newlyDeclined }) => inFigures(newlyDeclined.count), 'figure'],
    ['Newly accepted', ({ newlyAccepted }) => inFigures(newlyAccepted.count), 'figure'],
  ];
  return section(`By ${by}`, shown, columns, andMore(values.length - shown.length, 'segment'));
}

function crossings(title: string, { count, quotes }: Crossings): Content {
  const columns: Column<(typeof quotes)[number]>[] = [
    ['Quote', nameOf],
    ['Reason for declining', ({ reason }) => reason],
    ['Premium', ({ premium }) => amount(premium), 'figure'],
  ];
  return section(title, quotes, columns, andMore(count - quotes.length, 'quote'));
}

function warnings({ newlyWarned: { count, quotes }, warnings: counts }: Report): Content {
  const columns: Column<(typeof quotes)[number]>[] = [
    ['Quote', nameOf],
    ['Warnings', (quote) => quote.warnings.map((text) => html`<div>${text}</div>`)],
  ];
  return [
    section('New warnings', quotes, columns, andMore(count - quotes.length, 'quote')),
    section('All warnings under the new rater', counts, [
      ['Code', ({ code }) => code],
      ['Place', placeText],
      ['Quotes', (each) => inFigures(each.count), 'figure'],
    ]),
  ];
}
