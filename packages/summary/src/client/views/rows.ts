// Rows of a table, drawn as they are written.
import type { Table } from '../../model/model.ts';
import { type Child, h } from '../dom.ts';
import { cellsAt, columnsOf, lineAt } from '../tables.ts';

export function headOf(first: string | undefined, table: Table): HTMLElement {
  const titles = columnsOf(table).map(({ name }, i) => {
    const mark = table.unreachableColumns?.includes(i) && unreachableMark('columns');
    return h('th', { scope: 'col', class: alignmentOf(table, i) }, mark, name);
  });
  const ordinal = (title: string): Child => h('th', { scope: 'col', class: 'ordinal' }, title);
  return h('tr', {}, first && ordinal(first), titles, ordinal('Line'));
}

/** Words stand on the left, and numbers on the right. */
export function alignmentOf(table: Table, column: number): 'coded' | undefined {
  const isText = /\p{L}|^\*$/u.test(cellsAt(table, 0)[column] ?? '');
  return isText || columnsOf(table)[column]?.meanings ? 'coded' : undefined;
}

export function cellsOf(table: Table, row: number, answer?: number): Child {
  const written = cellsAt(table, row);
  const cells = columnsOf(table).map(({ meanings }, column) => {
    const meaning = meanings?.get(Number(written[column]));
    const note = meaning && [' ', h('span', { class: 'note' }, meaning)];
    return h('td', { class: column === answer ? 'answer' : alignmentOf(table, column) }, written[column], note);
  });
  const mark = table.unreachable.includes(row) && unreachableMark('rows');
  return [cells, h('td', { class: 'ordinal' }, mark, String(lineAt(table, row)))];
}

function unreachableMark(takers: string): Child {
  const title = `Earlier ${takers} take every quote that this one fits`;
  return [h('span', { class: 'unreachable', title }, 'unreachable'), ' '];
}

export function dataTable(head: Child, body: HTMLElement): HTMLElement {
  return h('div', { class: 'scrolls' }, h('table', { class: 'data' }, h('thead', {}, head), body));
}

export function placeOf({ file, sheet }: Table): HTMLElement {
  return h('span', { class: 'place' }, file, sheet && `, sheet ${sheet}`);
}
