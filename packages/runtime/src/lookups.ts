// What the commonest queries of a constant table compile to.
import { isStrictOp, MASKED_VALUE, signOfOp } from './conditions.ts';
import {
  addRowsFrom,
  columnOf,
  countBefore,
  firstRowWith,
  hashOf,
  peaksOf,
  type RowHash,
  rowsOf,
  type Table,
} from './tables.ts';
import type { Value } from './value.ts';

export interface Lookup {
  table: Table;
  columns: number[];
  op: number;
  field: number;
  hash: RowHash | undefined;
  peaks: Float64Array | undefined;
  results: Float64Array | undefined;
}

export function lookupIn(table: Table, columns: number[], op: number, field: number): Lookup {
  return { table, columns, op, field, hash: undefined, peaks: undefined, results: undefined };
}

function prepareKeyLookup(lookup: Lookup): RowHash {
  lookup.results = columnOf(lookup.table, lookup.field);
  lookup.hash = hashOf(lookup.table, lookup.columns);
  return lookup.hash;
}

/** The field of the first row whose key columns equal these values. */
export function fieldByKey(lookup: Lookup, a: number, b = a, c = a): number {
  const row = firstRowWith(lookup.hash ?? prepareKeyLookup(lookup), a, b, c);
  if (row < 0 || isAnyMasked(a, b, c)) return 0;
  return (lookup.results as Float64Array)[row] as number;
}

/** The rows whose key columns equal any of these values. The last value of the last condition comes first. */
export function rowsByKeys(lookup: Lookup, as: number[], bs?: number[], cs?: number[]): Value[] {
  const hash = lookup.hash ?? prepareKeyLookup(lookup);
  const rows = rowsOf(lookup.table);
  const found: Value[] = [];
  for (let k = cs ? cs.length - 1 : 0; k >= 0; k--) {
    for (let j = bs ? bs.length - 1 : 0; j >= 0; j--) {
      for (let i = as.length - 1; i >= 0; i--) {
        const a = as[i] as number;
        const b = bs ? (bs[j] as number) : a;
        const c = cs ? (cs[k] as number) : a;
        if (!isAnyMasked(a, b, c)) addRowsFrom(firstRowWith(hash, a, b, c), hash, rows, found);
      }
    }
  }
  return found;
}

function isAnyMasked(a: number, b: number, c: number): boolean {
  return a === MASKED_VALUE || b === MASKED_VALUE || c === MASKED_VALUE;
}

function prepareBandLookup(lookup: Lookup): Float64Array {
  lookup.results = columnOf(lookup.table, lookup.field);
  lookup.peaks = peaksOf(lookup.table, lookup.columns[0] as number, signOfOp(lookup.op), false);
  return lookup.peaks;
}

/** The field of the first row whose one key column is below or above a value. */
export function fieldByBand(lookup: Lookup, value: number): number {
  const peaks = lookup.peaks ?? prepareBandLookup(lookup);
  const row = countBefore(peaks, value * signOfOp(lookup.op), isStrictOp(lookup.op));
  return row === peaks.length || value === MASKED_VALUE ? 0 : ((lookup.results as Float64Array)[row] as number);
}
