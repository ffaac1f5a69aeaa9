import type { ProgramView, WrittenRow } from '@tame/compiler';
import type { Table } from './model.ts';

/** The rows of each table in written order. What the rater's own numbers tell is left out, as tables are most of a page. */
export function tablesOf(view: ProgramView): Table[] {
  return Array.from(view.writtenTables().values(), ({ rowAt, height, ...table }): Table => {
    const read = Array.from({ length: height }, (_, position) => rowAt(position));
    const rows = [...new Set(read)].sort((a, b) => a.line - b.line);
    const isInOrder = rows.length === height && rows.every((row, i) => row === read[i]);
    const indexes = new Map<WrittenRow, number>(isInOrder ? [] : rows.map((row, i) => [row, i]));
    const isPlain = (cell: string): boolean => cell === String(Number(cell));
    const isInRater = isInOrder && table.id === table.table;
    const first = rows[0]?.line ?? 0;
    return {
      ...table,
      rows: rows.map(({ cells }) => (isInRater && cells.every(isPlain) ? 0 : cells)),
      lines: rows.every(({ line }, i) => line === first + i) ? first : rows.map(({ line }) => line),
      positions: isInOrder ? undefined : read.map((row) => indexes.get(row) ?? 0),
      unreachable: rows.flatMap(({ isUnreachable }, i) => (isUnreachable ? i : [])),
    };
  });
}
