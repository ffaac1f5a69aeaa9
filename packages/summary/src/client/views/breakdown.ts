// Every part of an equation on a line of its own, beside the values that it took.

import type { Id, Term } from '@tame/compiler/portable';
import { definitionAt } from '../catalogue.ts';
import { fill, h } from '../dom.ts';
import { formatNumber, formatTruth, formatValue } from '../format.ts';
import { follow } from '../live.ts';
import type { Symbols } from '../math/symbols.ts';
import type { Value } from '../quote/rater.ts';
import { columnsOfFunction, columnsOfRate, OUTSIDE, type ValueColumns } from '../quote/trace.ts';
import { cellFormatOf } from '../quote/values.ts';
import { counted } from '../words.ts';
import { captionCell, type Line, linesOf } from './breakdown-lines.ts';
import { Pager } from './pager.ts';
import { gradually, nameLink } from './parts.ts';

const COLUMNS_AT_ONCE = 4;

export function breakdownOf(id: Id, body: Term, symbols: Symbols): HTMLElement {
  const head = h('tr');
  const rows = h('tbody');
  const drawn = new Map<Line, { row: HTMLElement; caption: HTMLElement }>();
  const isFunction = definitionAt(id).kind === 'function';
  let columns: ValueColumns;
  let shown: number[] = [];

  const drawValues = (line: Line, row: HTMLElement, caption: HTMLElement): void => {
    while (caption.nextSibling) caption.nextSibling.remove();
    row.classList.toggle('skipped', !columns.has(line.term));
    row.append(...valueCells(line, columns, shown));
  };
  const turnPage = (): void => {
    shown = pager.positions(columns.width);
    const titles = shown.length > 0 ? shown.map(columns.titleOf) : [{ text: 'Value', caller: undefined }];
    const heads = titles.map(({ text, caller }) =>
      h('th', { scope: 'col', class: 'numeric' }, text, caller && h('small', {}, nameLink(caller))),
    );
    fill(head, h('th', { scope: 'col' }, 'Step'), heads);
    for (const [line, { row, caption }] of drawn) drawValues(line, row, caption);
  };
  const pager = new Pager(COLUMNS_AT_ONCE, isFunction ? 'calls' : 'indexes', turnPage);
  const element = follow(h('div'), () => {
    columns = isFunction ? columnsOfFunction(id) : columnsOfRate(id);
    turnPage();
  });

  const more = gradually(rows, linesOf({ term: body }, 0, isFunction, []), (line) => {
    const caption = captionCell(line, symbols);
    const row = h('tr', {}, caption);
    drawn.set(line, { row, caption });
    drawValues(line, row, caption);
    return row;
  });
  const table = h('table', { class: 'breakdown' }, h('thead', {}, head), rows);
  fill(element, h('div', { class: 'scrolls' }, table), more, pager.element);
  return element;
}

function valueCells({ term, isInLoop }: Line, columns: ValueColumns, shown: readonly number[]): HTMLElement[] {
  const isTruth = term.kind === 'compare' || term.kind === 'applies';
  const formatCell = isTruth ? formatTruth : term.kind === 'name' ? cellFormatOf(term.id) : formatNumber;
  const format = (value: Value): string =>
    term.kind === 'query' && term.selects === 'rows' && Array.isArray(value)
      ? counted(value.length, 'row')
      : formatValue(value, formatCell);
  const cell = (column: number, colspan?: number): HTMLElement => {
    const visits = columns.at(term, column);
    const values = visits.map(({ step }) => step.value as Value);
    const text = values.length > 1 ? formatValue(values, formatCell) : values.map(format)[0];
    const isWhole = column === OUTSIDE && shown.length > 0 && term.kind === 'loop';
    const [warning] = visits.flatMap(({ warnings }) => warnings);
    return h(
      'td',
      { class: 'numeric', colspan },
      warning && h('span', { class: 'warned', title: warning.message }, warning.code),
      isWhole && text && h('span', { class: 'role' }, 'in all'),
      text ?? '–',
    );
  };
  return isInLoop && shown.length > 0 ? shown.map((column) => cell(column)) : [cell(OUTSIDE, shown.length || 1)];
}
