import type { Id } from '@tame/compiler/portable';
import type { Table } from '../../model/model.ts';
import { tablesOf } from '../catalogue.ts';
import { type Child, fill, h } from '../dom.ts';
import { follow, live } from '../live.ts';
import { readsOf } from '../quote/trace.ts';
import { cellsAt, columnsOf, rowAt } from '../tables.ts';
import { counted } from '../words.ts';
import { cellFilter } from './cell-filter.ts';
import { curvesOf } from './curve.ts';
import { Pager } from './pager.ts';
import { nameLink, quiet } from './parts.ts';
import { alignmentOf, cellsOf, dataTable, headOf, placeOf } from './rows.ts';

const ROWS_AT_ONCE = 50;

export function tableOf(id: Id): Child {
  const tables = tablesOf(id);
  const curves = live(h('div'), () => curvesOf(readsOf(id)));
  return [
    curves,
    tables.map((table) => [(tables.length > 1 || table.sheet) && h('p', {}, placeOf(table)), browser(table)]),
  ];
}

/** All the rows, a page at a time, with a filter for each column. */
function browser(table: Table): HTMLElement {
  const columns = columnsOf(table);
  const unreachable = new Set(table.unreachable);
  const body = h('tbody');
  let used = new Set<number>();

  const draw = (): void => {
    const tests = filters.flatMap(({ value }, column) => {
      const passes = cellFilter(value);
      return passes ? (row: number) => passes(cellsAt(table, row)[column] ?? '') : [];
    });
    if (onlyUsed.checked) tests.push((row) => used.has(row));
    if (onlyUnreachable.checked) tests.push((row) => unreachable.has(row));
    const passing = [...table.rows.keys()].filter((row) => tests.every((passes) => passes(row)));
    const shown = pager.positions(passing.length).map((position) => {
      const row = passing[position] as number;
      const ordinal = h('th', { scope: 'row', class: 'ordinal' }, String(row + 1));
      return h('tr', { class: used.has(row) && 'used' }, ordinal, cellsOf(table, row));
    });
    fill(
      body,
      shown.length > 0 ? shown : h('tr', {}, h('td', { colspan: columns.length + 2, class: 'none' }, 'No rows')),
    );
  };
  const refilter = (): void => {
    pager.rewind();
    draw();
  };
  const pager = new Pager(ROWS_AT_ONCE, 'rows', draw);
  const title = 'Such as 5, >=5, 5..9 or a word';
  const filters = columns.map(({ name }) =>
    h('input', { 'aria-label': `Filter ${name}`, placeholder: 'filter', title, input: refilter }),
  );
  const onlyUsed = h('input', { type: 'checkbox', change: refilter });
  const onlyUnreachable = h('input', { type: 'checkbox', change: refilter });
  const usedCount = h('span');

  const filterCells = filters.map((filter, i) => h('td', { class: alignmentOf(table, i) }, filter));
  const head = [headOf('Row', table), h('tr', { class: 'filters' }, h('td'), filterCells, h('td'))];
  const toolbar = [
    h('label', { class: 'check' }, onlyUsed, usedCount),
    unreachable.size > 0 &&
      h('label', { class: 'check' }, onlyUnreachable, `Only unreachable rows (${unreachable.size})`),
    pager.element,
  ];
  const element = h('div', {}, h('div', { class: 'toolbar' }, toolbar), dataTable(head, body));
  return follow(element, () => {
    const reads = readsOf(table.table).filter(({ term }) => term.rows === table.id);
    used = new Set(reads.flatMap(({ rows }) => rows.map((position) => rowAt(table, position))));
    usedCount.textContent = `Only the rows that this quote looks up (${used.size})`;
    draw();
  });
}

/** The first rows of a table. */
export function tablePreview(id: Id, count: number): Child {
  return tablesOf(id).map((table) => {
    const shown = table.rows.slice(0, count).map((_, row) => h('tr', {}, cellsOf(table, row)));
    const all = table.rows.length > count && quiet(nameLink(id, `All ${counted(table.rows.length, 'row')}`));
    return [table.sheet && h('p', {}, placeOf(table)), dataTable(headOf(undefined, table), h('tbody', {}, shown)), all];
  });
}
