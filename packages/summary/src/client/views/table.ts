import type { Id } from '@tame/compiler/terms';
import { type Child, fill, h } from '../dom.ts';
import { formatValue } from '../format.ts';
import { follow, live } from '../live.ts';
import { rowsUsedBy, rowsUsedIn, traceOf } from '../quote/queries.ts';
import type { Value } from '../quote/rater.ts';
import { OUTSIDE, type Query } from '../quote/trace.ts';
import { rowsAt } from '../quote/values.ts';
import { counted } from '../words.ts';
import { cellFilter } from './cell-filter.ts';
import { columnsOf, type TableColumn } from './columns.ts';
import { Pager } from './pager.ts';
import { nameLink, quiet } from './parts.ts';

const ROWS_AT_ONCE = 50;
const MOST_QUERIES_SHOWN = 20;
const MOST_ROWS_OF_A_QUERY = 5;

function headOf(first: string | undefined, columns: readonly TableColumn[]): HTMLElement {
  const titles = columns.map(({ name, meanings }) => h('th', { scope: 'col', class: meanings && 'coded' }, name));
  return h('tr', {}, first && h('th', { scope: 'col', class: 'ordinal' }, first), titles);
}

function cellsOf(row: readonly Value[], columns: readonly TableColumn[], marked?: number): Child {
  return columns.map(({ meanings }, column) => {
    const cell = row[column];
    const meaning = meanings?.get(cell);
    return h(
      'td',
      { class: column === marked ? 'answer' : meanings && 'coded' },
      cell !== undefined && formatValue(cell),
      meaning && [' ', h('span', { class: 'note' }, meaning)],
    );
  });
}

/** A whole table, a page at a time, with a filter for each column. */
export function tableOf(table: Id): HTMLElement {
  const rows = rowsAt(table);
  const columns = columnsOf(table);
  const body = h('tbody');
  let used = new Set<Value[]>();

  const draw = (): void => {
    const tests = filters.flatMap(({ value }, column) => {
      const passes = cellFilter(value);
      return passes ? (row: Value[]) => passes(Number(row[column])) : [];
    });
    if (onlyUsed.checked) tests.push((row) => used.has(row));
    const passing = [...rows.keys()].filter((i) => tests.every((passes) => passes(rows[i] as Value[])));
    const shown = pager.positions(passing.length).map((position) => {
      const i = passing[position] as number;
      const row = rows[i] as Value[];
      const ordinal = h('th', { scope: 'row', class: 'ordinal' }, String(i + 1));
      return h('tr', { class: used.has(row) && 'used' }, ordinal, cellsOf(row, columns));
    });
    fill(
      body,
      shown.length > 0 ? shown : h('tr', {}, h('td', { colspan: columns.length + 1, class: 'none' }, 'No rows')),
    );
  };
  const refilter = (): void => {
    pager.rewind();
    draw();
  };
  const pager = new Pager(ROWS_AT_ONCE, 'rows', draw);
  const filters = columns.map(({ name }) =>
    h('input', {
      'aria-label': `Filter ${name}`,
      placeholder: 'filter',
      title: 'Such as 5, >=5 or 5..9',
      input: refilter,
    }),
  );
  const onlyUsed = h('input', { type: 'checkbox', change: refilter });
  const usedCount = h('span');

  const filterCells = filters.map((filter, i) => h('td', { class: columns[i]?.meanings && 'coded' }, filter));
  const head = h('thead', {}, headOf('Row', columns), h('tr', { class: 'filters' }, h('td'), filterCells));
  const element = h(
    'div',
    {},
    h('div', { class: 'toolbar' }, h('label', { class: 'check' }, onlyUsed, usedCount), pager.element),
    h('div', { class: 'scrolls' }, h('table', { class: 'data' }, head, body)),
  );
  return follow(element, () => {
    used = rowsUsedIn(table);
    usedCount.textContent = `Only the rows that this quote looks up (${used.size})`;
    draw();
  });
}

/** The first rows of a table. */
export function tablePreview(table: Id, count: number): Child {
  const rows = rowsAt(table);
  const columns = columnsOf(table);
  const shown = rows.slice(0, count).map((row) => h('tr', {}, cellsOf(row, columns)));
  return [
    dataTable(headOf(undefined, columns), shown),
    rows.length > count && quiet(nameLink(table, `All ${counted(rows.length, 'row')}`)),
  ];
}

function dataTable(head: HTMLElement, rows: Child): HTMLElement {
  return h('div', { class: 'scrolls' }, h('table', { class: 'data' }, h('thead', {}, head), h('tbody', {}, rows)));
}

/** The rows that a rate's lookups found for the quote. */
export function rowsFoundBy(rate: Id): HTMLElement {
  return live(h('div'), () => {
    const queries = traceOf(rate)?.queries ?? [];
    if (queries.length === 0) return quiet('This quote makes no lookup here.');
    const shown = queries.slice(0, MOST_QUERIES_SHOWN);
    const tables = [...new Set(shown.map(({ lookup }) => lookup.table))].map((table) => {
      const own = shown.filter(({ lookup }) => lookup.table === table);
      const columns = columnsOf(table);
      const isIndexed = own.some(({ index }) => index !== OUTSIDE);
      const rows = own.map((query) => rowsOfQuery(query, columns, isIndexed));
      return [h('p', {}, 'From ', nameLink(table)), dataTable(headOf(isIndexed ? 'Index' : undefined, columns), rows)];
    });
    return [tables, shown.length < queries.length && quiet(`The first ${shown.length} of ${queries.length} lookups.`)];
  });
}

function rowsOfQuery(query: Query, columns: readonly TableColumn[], isIndexed: boolean): Child {
  const rows = rowsUsedBy(query);
  const index = query.index === OUTSIDE ? '' : String(query.index);
  const line = (cells: Child): Child =>
    h('tr', {}, isIndexed && h('th', { scope: 'row', class: 'ordinal' }, index), cells);
  const remark = (text: string): Child => line(h('td', { colspan: columns.length, class: 'none' }, text));
  if (rows.length === 0)
    return remark(query.lookup.selects === 'first' ? 'No row matches, which gives 0' : 'No row matches');
  return [
    rows.slice(0, MOST_ROWS_OF_A_QUERY).map((row) => line(cellsOf(row, columns, query.lookup.column))),
    rows.length > MOST_ROWS_OF_A_QUERY && remark(`and ${counted(rows.length - MOST_ROWS_OF_A_QUERY, 'more row')}`),
  ];
}
