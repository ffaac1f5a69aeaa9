// The reference's queries trust a table's claim that a column is sorted: they bisect it, and stop at the first greater
// cell. Where the rows before them are in order, that finds what any search would. Elsewhere these miss what it misses.
import { cellPasses, MASKED_VALUE, OP_EQ, OP_LTE } from './conditions.ts';
import { queryRows } from './natives/query.ts';
import { type QueryIndex, rowByBand, rowByKey, rowsByKeys } from './queries.ts';
import { positionsOf, rowsOf } from './tables.ts';
import { elementAt, type Value } from './value.ts';

/** A column, its values, whether it claims to be sorted, and an operator. */
type Criterion = [column: number, values: number[], claim: number, op: number];

/** A run of rows that is no longer than this is not bisected further. */
const SHORTEST_BISECTED = 10;

function cellIn(rows: Value[], row: number, column: number): number {
  return elementAt(rows[row] as Value, column) as number;
}

const ascendingColumns = /* @__PURE__ */ new WeakMap<Value[], boolean[]>();

function isAscending(rows: Value[], column: number): boolean {
  const known = ascendingColumns.get(rows) ?? [];
  ascendingColumns.set(rows, known);
  known[column] ??= rows.every((_, row) => row === 0 || cellIn(rows, row - 1, column) <= cellIn(rows, row, column));
  return known[column];
}

/** The position of the first condition whose claim may mislead, or -1. Several values put rows out of their order. */
function firstMisleading(rows: Value[], criteria: Criterion[]): number {
  let isInOrder = true;
  return criteria.findIndex(([column, values, claim, op]) => {
    const misleads = claim === 1 && op <= OP_LTE && !(isInOrder && isAscending(rows, column));
    isInOrder &&= values.length < 2;
    return misleads;
  });
}

function bisectedStart(rows: Value[], column: number, value: number): number {
  let start = 0;
  let end = rows.length - 1;
  while (end - start > SHORTEST_BISECTED) {
    let middle = start + Math.ceil((end - start) / 2);
    const cell = cellIn(rows, middle, column);
    if (cell < value) start = middle;
    else if (cell > value) end = middle;
    else {
      while (middle > 0 && cellIn(rows, middle - 1, column) === cell) middle--;
      return middle;
    }
  }
  return start;
}

function passingOnTrust(rows: Value[], [column, values, claim, op]: Criterion): Value[] {
  const found: Value[] = [];
  for (let i = values.length - 1; i >= 0; i--) {
    const value = values[i] as number;
    if (value === MASKED_VALUE) continue;
    for (let row = claim === 1 && op === OP_EQ ? bisectedStart(rows, column, value) : 0; row < rows.length; row++) {
      const cell = cellIn(rows, row, column);
      if (claim === 1 && op <= OP_LTE && cell > value) break;
      if (cellPasses(cell, op, value)) found.push(rows[row] as Value);
    }
  }
  return found;
}

export function queryRowsOnTrust(rows: Value[], criteria: Criterion[]): Value[] {
  const first = firstMisleading(rows, criteria);
  if (first < 0) return queryRows(rows, criteria);
  return criteria.slice(first).reduce(passingOnTrust, first > 0 ? queryRows(rows, criteria.slice(0, first)) : rows);
}

/** An index of a query that has claims. `counts` are the numbers of its conditions' values. */
export interface TrustingIndex extends QueryIndex {
  claims: number[];
  counts: number[];
  isSound: boolean | undefined;
}

export function trustingIndex(index: QueryIndex, claims: number[], counts: number[]): TrustingIndex {
  return Object.assign(index, { claims, counts, isSound: undefined });
}

function criteriaOf({ columns, claims, op }: TrustingIndex, values: (number[] | undefined)[]): Criterion[] {
  return columns.map((column, i) => [column, values[i] as number[], claims[i] as number, op]);
}

function checkClaims(index: TrustingIndex): boolean {
  const values = index.counts.map((count) => new Array<number>(count));
  index.isSound = firstMisleading(rowsOf(index.table), criteriaOf(index, values)) < 0;
  return index.isSound;
}

export function rowsOnTrust(index: TrustingIndex, as: number[], bs?: number[], cs?: number[]): Value[] {
  if (index.isSound ?? checkClaims(index)) return rowsByKeys(index, as, bs, cs);
  return queryRowsOnTrust(rowsOf(index.table), criteriaOf(index, [as, bs, cs]));
}

export function rowOnTrust(index: TrustingIndex, a: number, b = a, c = a): number {
  const row = index.op === OP_EQ ? rowByKey(index, a, b, c) : rowByBand(index, a);
  return row < 0 || (index.isSound ?? checkClaims(index)) ? row : firstRowOnTrust(index, [[a], [b], [c]]);
}

function firstRowOnTrust(index: TrustingIndex, values: number[][]): number {
  const rows = queryRowsOnTrust(rowsOf(index.table), criteriaOf(index, values));
  return positionsOf(index.table, rows.slice(0, 1))[0] ?? -1;
}
