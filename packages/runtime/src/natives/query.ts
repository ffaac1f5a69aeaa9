import { cellPasses, isStrictOp, MASKED_VALUE, OP_EQ, OP_GTE, signOfOp } from '../conditions.ts';
import { addRowsFrom, countBefore, firstRowWith, hashOf, peaksOf, type Table, tablesByRows } from '../tables.ts';
import { elementAt, elementsOf, type Value } from '../value.ts';

interface Condition {
  column: number;
  /** Without the masked ones, and the last first, which is the order of their rows. */
  values: number[];
  op: number;
}

function conditionOf(column: Value, written: Value, op: Value): Condition {
  const all = elementsOf(written);
  const values: number[] = [];
  for (let i = all.length - 1; i >= 0; i--) {
    const value = Number(all[i]);
    if (value !== MASKED_VALUE) values.push(value);
  }
  return { column: Number(column), values, op: Number(op) };
}

function rowsPassing(rows: Value[], { column, values, op }: Condition): Value[] {
  const selected: Value[] = [];
  for (const value of values) {
    for (const row of rows) if (cellPasses(Number(elementAt(row, column)), op, value)) selected.push(row);
  }
  return selected;
}

/** Past this many combinations of values, a further key column is left to the filter. */
const MOST_KEY_COMBINATIONS = 32;

function keyConditions(conditions: Condition[]): Condition[] {
  const keys: Condition[] = [];
  let combinations = 1;
  for (const condition of conditions) {
    const more = combinations * condition.values.length;
    const isAffordable = keys.length === 0 || more <= Math.max(combinations, MOST_KEY_COMBINATIONS);
    if (condition.op !== OP_EQ || keys.length === 3 || !isAffordable) continue;
    keys.push(condition);
    combinations = more;
  }
  return keys;
}

function rowsWithKeys(table: Table, rows: Value[], keys: Condition[]): Value[] {
  const hash = hashOf(
    table,
    keys.map(({ column }) => column),
  );
  const firsts = new Set<number>();
  for (const a of keys[0]?.values ?? []) {
    for (const b of keys[1]?.values ?? [a]) {
      for (const c of keys[2]?.values ?? [a]) firsts.add(firstRowWith(hash, a, b, c));
    }
  }
  // Rows of different keys may come in any order: the condition on a key puts them in its own.
  const found: Value[] = [];
  for (const first of firsts) addRowsFrom(first, hash, rows, found);
  return found;
}

function rowsWithinBounds(table: Table, rows: Value[], conditions: Condition[]): Value[] {
  let start = 0;
  let end = rows.length;
  for (const { column, values, op } of conditions) {
    if (values.length !== 1 || !(op > OP_EQ && op <= OP_GTE)) continue;
    const sign = signOfOp(op);
    const bound = (values[0] as number) * sign;
    start = Math.max(start, countBefore(peaksOf(table, column, sign, false), bound, isStrictOp(op)));
    end = Math.min(end, rows.length - countBefore(peaksOf(table, column, sign, true), bound, isStrictOp(op)));
  }
  return rows.slice(start, end);
}

/** A constant table is first narrowed by an index. That only drops rows which could not pass. */
function selectRows(matrix: Value, conditions: Condition[]): Value[] {
  let rows = elementsOf(matrix);
  const table = tablesByRows.get(rows);
  // A column that the table lacks gets no index, or input could make us build any number of them.
  const width = elementsOf(rows[0] ?? 0).length;
  if (table && conditions.every(({ column }) => column >>> 0 === column && column < width)) {
    const keys = keyConditions(conditions);
    rows = keys.length > 0 ? rowsWithKeys(table, rows, keys) : rowsWithinBounds(table, rows, conditions);
  }
  for (const condition of conditions) rows = rowsPassing(rows, condition);
  return rows;
}

/** The rows that the conditions select. Each is `[column, [values], seq, op]`, and seq has no effect. */
export function queryRows(matrix: Value, criteria: Value): Value[] {
  const conditions = elementsOf(criteria).map((parts) =>
    conditionOf(elementAt(parts, 0), elementAt(parts, 1), elementAt(parts, 3)),
  );
  return selectRows(matrix, conditions);
}

export function queryField(matrix: Value, criteria: Value, column: Value): Value[] {
  return queryRows(matrix, criteria).map((row) => elementAt(row, column));
}

export function queryFirstField(matrix: Value, criteria: Value, column: Value): Value {
  return elementAt(elementAt(queryRows(matrix, criteria), 0), column);
}

export function queryUpTo(matrix: Value, criteria: Value, last: Value): Value[] {
  return queryRows(matrix, elementsOf(criteria).slice(0, Math.max(0, Number(last) + 1)));
}

export function filterRows(matrix: Value, column: Value, values: Value, op: Value): Value[] {
  return selectRows(matrix, [conditionOf(column, values, op)]);
}
