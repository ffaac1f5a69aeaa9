// What a `t:lookup` compiles to.
import { type PackedColumn, unpackColumn } from '../packing.ts';
import { firstRowWith, hashOf, packedTable, type RowHash } from '../tables.ts';
import type { Enum } from '../words.ts';
import { fittingRows, type RowIndex } from './row-index.ts';

/** A column of results, and the rows of it that have no value. */
export type PackedResults = [cells: PackedColumn, blanks?: PackedColumn];

/** What a message calls a key, and how it writes its values. */
export type KeyLabel = [name: string, type?: Enum | undefined, isDate?: boolean];

export interface LookupTable {
  name: string;
  labels: KeyLabel[];
  rows: RowIndex;
  /** Of a grid: finds the column of results by the last value. */
  headings: RowIndex | undefined;
  packed: PackedResults[];
  results: (Float64Array | undefined)[];
  /** Set once it is known that the keys are up to three plain numbers. */
  hash: RowHash | undefined;
}

export function lookupTable(
  name: string,
  labels: KeyLabel[],
  rows: RowIndex,
  packed: PackedResults[],
  headings?: RowIndex,
): LookupTable {
  return { name, labels, rows, headings, packed, results: packed.map(() => undefined), hash: undefined };
}

function unpackResults(table: LookupTable, column: number): Float64Array {
  const [packed, blanks] = table.packed[column] as PackedResults;
  const cells = unpackColumn(packed);
  for (const row of blanks ? unpackColumn(blanks) : []) cells[row] = Number.NaN;
  table.results[column] = cells;
  return cells;
}

/** The column of results that the values ask for. */
export function fittingColumn({ headings }: LookupTable, values: number[]): number | undefined {
  return headings ? fittingRows(headings, values.slice(-1))[0] : 0;
}

/** The position of the key with `along`, or -1. */
export function curveKeyOf({ rows }: LookupTable): number {
  return rows.packed.findIndex(({ form }) => form === 'along' || form === 'held');
}

/** The cell that fits the values of the keys. It is NaN if there is none, or if it has no value. */
export function lookUp(table: LookupTable, values: number[]): number {
  const rows = fittingRows(table.rows, values);
  const column = fittingColumn(table, values);
  if (rows.length === 0 || column === undefined) return Number.NaN;
  const results = table.results[column] ?? unpackResults(table, column);
  const low = rows[0] as number;
  const y0 = results[low] as number;
  if (rows.length === 1) return y0;

  const high = rows[1] as number;
  const along = curveKeyOf(table);
  const { cells } = table.rows.keys[along] as RowIndex['keys'][number];
  const x0 = cells[low] as number;
  return y0 + (((values[along] as number) - x0) * ((results[high] as number) - y0)) / ((cells[high] as number) - x0);
}

function lookUpUnhashed(table: LookupTable, values: number[]): number {
  const { rows } = table;
  if (rows.height === 0 || rows.packed.some(({ bands }) => bands)) return lookUp(table, values);
  const columns = rows.packed.map(({ cells }) => cells);
  rows.hash ??= hashOf(packedTable(columns), [...columns.keys()]);
  table.hash = rows.hash;
  unpackResults(table, 0);
  return lookUpByKeys(table, ...(values as [number]));
}

/** The same for a `field` and one to three keys of the form `match`. If their cells are plain numbers, it hashes. */
export function lookUpByKeys(table: LookupTable, a: number, b = a, c = a): number {
  const { hash } = table;
  if (!hash) return lookUpUnhashed(table, [a, b, c]);
  const row = firstRowWith(hash, a, b, c);
  return row < 0 ? Number.NaN : ((table.results[0] as Float64Array)[row] as number);
}
