// The rows of tables as their authors wrote them.
import type { Constant } from '../asg/definition.ts';
import type { Program } from '../link/program.ts';
import type { BoundLookup } from '../link/tables/bound.ts';
import { Grid } from '../nir/grid.ts';
import { childrenOfKind } from '../nir/node.ts';
import type { Sheet, TableFile } from '../nir/sheet.ts';
import { placeInProject, type Span } from '../source/source.ts';
import { getOrCreate, once } from '../util/collections.ts';
import type { Id } from './view.ts';

export interface WrittenRow {
  /** In a workbook, the number of the row. */
  readonly line: number;
  readonly cells: readonly string[];
  /** Earlier rows take every quote that it fits. */
  readonly isUnreachable: boolean;
}

/** What queries read of a table, or what lookups read of one of its sheets. */
export interface WrittenTable {
  /** The `rows` of a term that reads it. For queries it is the table's own id. */
  readonly id: string;
  readonly table: Id;
  readonly file: string;
  readonly sheet: string | undefined;
  readonly columns: readonly string[];
  /** The columns of a grid whose every quote earlier ones take. */
  readonly unreachableColumns?: readonly number[];
  /** How many positions a trace can name. */
  readonly height: number;
  /** All the positions that one line of a `.csvm` makes have the same row. */
  rowAt(position: number): WrittenRow;
}

type IsUnreachable = (row: Span) => boolean;

type Rows = Pick<WrittenTable, 'file' | 'sheet' | 'columns' | 'unreachableColumns' | 'height' | 'rowAt'>;

export function sheetIdOf({ shape, sheet }: BoundLookup): string {
  return `${shape.table}:${sheet.name ?? ''}:${sheet.header[0]?.start}`;
}

/** Those that linked code reads or names, by their ids. */
export function writtenTablesOf(
  program: Program,
  columnsOf: (table: Id) => readonly string[],
): Map<string, WrittenTable> {
  const keyOf = ({ source, start }: Span): string => `${source.path}:${source.sheet}:${start}`;
  const unreachable = new Set(program.tables.unreachable.map(keyOf));
  const isUnreachable: IsUnreachable = (row) => unreachable.size > 0 && unreachable.has(keyOf(row));
  const tables = new Map<string, WrittenTable>();
  for (const { symbol, definition } of program.units) {
    if (definition?.kind !== 'const' || !(definition.value instanceof Grid)) continue;
    const id = symbol.key;
    tables.set(id, { id, table: id, ...rowsOfGrid(definition, definition.value, columnsOf(id), isUnreachable) });
  }
  const linked = new Set(program.units.map(({ symbol }) => symbol.key));
  for (const { owner, expr } of program.packages.flatMap(({ tableReads }) => tableReads)) {
    const bound =
      expr.kind === 'lookup' && linked.has(owner.key) ? program.tables.lookups.get(expr.shape.id) : undefined;
    const constant = bound && program.find(bound.shape.table)?.definition;
    if (!bound || constant?.kind !== 'const') continue;
    getOrCreate(tables, sheetIdOf(bound), (id) => ({
      id,
      table: bound.shape.table,
      ...rowsOfSheet(bound.sheet, constant.table, isUnreachable),
    }));
  }
  return tables;
}

function rowReader(
  file: TableFile | undefined,
  placeOf: (position: number) => Span,
  cellsOf: (position: number, line: number, text: string) => readonly string[],
  isUnreachable: IsUnreachable,
): Rows['rowAt'] {
  const rows = new Map<number, WrittenRow>();
  const isPattern = file?.format === 'csvm';
  return (position) => {
    const place = placeOf(position);
    return getOrCreate(rows, isPattern ? place.start : position, () => {
      const { line } = place.source.position(place.start);
      const text = place.source.text.slice(place.start, place.end);
      const cells = isPattern ? text.split(',').map((cell) => cell.trim()) : cellsOf(position, line, text);
      return { line, cells, isUnreachable: isUnreachable(place) };
    });
  };
}

function rowsOfSheet(sheet: Sheet, file: TableFile | undefined, isUnreachable: IsUnreachable): Rows {
  const { source, name, header, rows } = sheet;
  const cellsOf = (position: number): string[] => rows[position]?.cells.map(({ text }) => text) ?? [];
  const rowAt = rowReader(file, (position) => rows[position] as Span, cellsOf, isUnreachable);
  const columns = header.map(({ text }) => text);
  const unreachableColumns = header.flatMap((cell, column) => (isUnreachable(cell) ? column : []));
  return { file: source.path, sheet: name, columns, unreachableColumns, height: rows.length, rowAt };
}

/** A table in XML or in a `.csvi` has only its numbers. */
function rowsOfGrid(
  { symbol: { node }, table }: Constant,
  grid: Grid,
  columns: readonly string[],
  isUnreachable: IsUnreachable,
): Rows {
  const sets = childrenOfKind(node, 'set');
  const placeOf = (position: number): Span => table?.originOf(position) ?? placeInProject(sets[position] ?? node);
  const written = once(() => {
    const sheet = table?.sheet(table.columns);
    const isAligned = table?.columns.every((name, i) => sheet?.header[i]?.text === name);
    return new Map(isAligned ? sheet?.rows.map((row) => [row.line, row]) : []);
  });
  const cellsOf = (position: number, line: number, text: string): string[] => {
    const numbers = grid.row(position).map(String);
    // Most lines are just their numbers, and then the file need not be read again.
    const row = text === numbers.join() ? undefined : written().get(line);
    return row ? numbers.map((number, i) => row.cells[i]?.text ?? number) : numbers;
  };
  const { source } = placeOf(0);
  return {
    file: source.path,
    sheet: source.sheet,
    columns,
    height: grid.height,
    rowAt: rowReader(table, placeOf, cellsOf, isUnreachable),
  };
}
