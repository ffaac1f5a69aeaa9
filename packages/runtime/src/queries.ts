// What the commonest queries of a constant table compile to.
import { isStrictOp, MASKED_VALUE, signOfOp } from './conditions.ts';
import { interpolateBetween } from './curves.ts';
import { type DirectRows, directRowsOf, NO_DIRECT_ROWS } from './direct-rows.ts';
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
import { elementAt, type Value } from './value.ts';

export interface QueryIndex {
  table: Table;
  columns: number[];
  op: number;
  field: number;
  hash: RowHash | undefined;
  direct: DirectRows;
  peaks: Float64Array | undefined;
  results: Float64Array | undefined;
}

export function queryIndex(table: Table, columns: number[], op: number, field: number): QueryIndex {
  return { table, columns, op, field, hash: undefined, direct: NO_DIRECT_ROWS, peaks: undefined, results: undefined };
}

function prepareKeys(index: QueryIndex): RowHash {
  index.results = columnOf(index.table, index.field);
  index.hash = hashOf(index.table, index.columns);
  index.direct = directRowsOf(index.hash, index.columns.length);
  return index.hash;
}

/** The first row whose key columns equal these values, or -1. */
export function rowByKey(index: QueryIndex, a: number, b = a, c = a): number {
  return isAnyMasked(a, b, c) ? -1 : firstRowWith(index.hash ?? prepareKeys(index), a, b, c);
}

// These two are small, so that V8 copies them into their callers.
export function rowByOneKey(index: QueryIndex, a: number): number {
  const { rows } = index.direct;
  return a >>> 0 === a && a < rows.length ? (rows[a] as number) : rowByKey(index, a);
}

export function rowByTwoKeys(index: QueryIndex, a: number, b: number): number {
  const { rows, stride } = index.direct;
  const at = a * stride + b;
  return a >>> 0 === a && b >>> 0 === b && b < stride && at < rows.length
    ? (rows[at] as number)
    : rowByKey(index, a, b);
}

/** The value at a point of a curve, if each of the keys on either side has exactly one row. Otherwise it is NaN. */
export function interpolatedByKeys(
  index: QueryIndex,
  point: number,
  low: number,
  high: number,
  b?: number,
  c?: number,
): number {
  const below = onlyRowWith(index, low, b, c);
  const above = onlyRowWith(index, high, b, c);
  if (below < 0 || above < 0) return Number.NaN;
  return interpolateBetween(fieldOfRow(index, below), fieldOfRow(index, above), low, high - low, point);
}

function onlyRowWith(index: QueryIndex, a: number, b?: number, c?: number): number {
  const row = rowByKey(index, a, b, c);
  return row >= 0 && index.hash?.next[row] === -1 ? row : -1;
}

/** The field of a row that the index has found. Where it found none, that is 0. */
export function fieldOfRow(index: QueryIndex, row: number): number {
  return row < 0 ? 0 : ((index.results as Float64Array)[row] as number);
}

export function fieldOfFirst(rows: Value, column: Value): Value {
  return elementAt(elementAt(rows, 0), column);
}

/** The rows whose key columns equal any of these values. The last value of the last condition comes first. */
export function rowsByKeys(index: QueryIndex, as: number[], bs?: number[], cs?: number[]): Value[] {
  const hash = index.hash ?? prepareKeys(index);
  const rows = rowsOf(index.table);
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

function prepareBands(index: QueryIndex): Float64Array {
  index.results = columnOf(index.table, index.field);
  index.peaks = peaksOf(index.table, index.columns[0] as number, signOfOp(index.op), false);
  return index.peaks;
}

/** The first row whose one key column is below or above a value, or -1. */
export function rowByBand(index: QueryIndex, value: number): number {
  const peaks = index.peaks ?? prepareBands(index);
  const row = countBefore(peaks, value * signOfOp(index.op), isStrictOp(index.op));
  return row === peaks.length || value === MASKED_VALUE ? -1 : row;
}
