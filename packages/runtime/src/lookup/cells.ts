// What a `t:lookup` compiles to.
import { type DirectRows, NO_DIRECT_ROWS } from '../direct-rows.ts';
import { type PackedColumn, unpackColumn } from '../packing.ts';
import type { RowHash } from '../tables.ts';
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
  /** Set on first use, if the keys are up to three plain numbers. */
  hash: RowHash | undefined;
  direct: DirectRows;
  /** Likewise, if there is one key of another kind. */
  segments: Segments | undefined;
}

/** The stretches of one key's values within which the result is the same, and those results that are known by now. */
export interface Segments {
  cuts: Float64Array;
  results: Float64Array;
}

export function lookupTable(
  name: string,
  labels: KeyLabel[],
  rows: RowIndex,
  packed: PackedResults[],
  headings?: RowIndex,
): LookupTable {
  return {
    name,
    labels,
    rows,
    headings,
    packed,
    results: packed.map(() => undefined),
    hash: undefined,
    direct: NO_DIRECT_ROWS,
    segments: undefined,
  };
}

export function unpackResults(table: LookupTable, column: number): Float64Array {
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
