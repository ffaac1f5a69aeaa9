import type { Id } from '@tame/compiler/portable';
import { groupBy } from '@tame/util';
import type { Table } from '../../model/model.ts';
import { tableAt } from '../catalogue.ts';
import { type Child, h } from '../dom.ts';
import { live } from '../live.ts';
import { readsBy, type TableRead } from '../quote/trace.ts';
import { columnsOf, rowAt } from '../tables.ts';
import { counted } from '../words.ts';
import { curvesOf } from './curve.ts';
import { nameLink, quiet } from './parts.ts';
import { cellsOf, dataTable, headOf, placeOf } from './rows.ts';

const MOST_READS = 20;
const MOST_ROWS_OF_A_READ = 5;

/** The rows that a rate's queries and lookups found for the quote. */
export function rowsFoundBy(rate: Id): HTMLElement {
  return live(h('div'), () => {
    const reads = readsBy(rate);
    if (reads.length === 0) return quiet('This quote makes no lookup here.');
    const shown = reads.slice(0, MOST_READS);
    const tables = Array.from(
      groupBy(shown, ({ term }) => tableAt(term.rows)),
      ([table, own]) => {
        const isIndexed = own.some(({ index }) => index !== undefined);
        const rows = own.map((read) => rowsOf(read, table, isIndexed));
        return [
          h('p', {}, 'From ', nameLink(table.table), ' ', placeOf(table)),
          dataTable(headOf(isIndexed ? 'Index' : undefined, table), h('tbody', {}, rows)),
          curvesOf(own),
        ];
      },
    );
    return [tables, shown.length < reads.length && quiet(`The first ${shown.length} of ${reads.length} lookups.`)];
  });
}

function rowsOf({ term, step, index, rows: positions, warnings }: TableRead, table: Table, isIndexed: boolean): Child {
  const rows = [...new Set(positions.map((position) => rowAt(table, position)))];
  const line = (cells: Child): Child =>
    h('tr', {}, isIndexed && h('th', { scope: 'row', class: 'ordinal' }, String(index ?? '')), cells);
  const remark = (text: string): Child => line(h('td', { colspan: columnsOf(table).length + 1, class: 'none' }, text));
  const miss = term.kind === 'lookup' && warnings.find(({ code }) => code === 'no-row')?.message;
  const outcome =
    term.kind === 'lookup' ? ', so the default applies' : term.selects === 'first' ? ', which gives 0' : '';
  return [
    rows
      .slice(0, MOST_ROWS_OF_A_READ)
      .map((row) => line(cellsOf(table, row, term.kind === 'lookup' ? term.columns[step.column ?? -1] : term.column))),
    rows.length > MOST_ROWS_OF_A_READ && remark(`and ${counted(rows.length - MOST_ROWS_OF_A_READ, 'more row')}`),
    miss ? remark(`Nothing fits: ${miss}`) : rows.length === 0 && remark(`No row matches${outcome}`),
  ];
}
