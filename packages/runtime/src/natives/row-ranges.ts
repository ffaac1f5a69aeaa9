import { cellPasses, OP_LTE } from '../conditions.ts';
import { elementAt, type Value } from '../value.ts';

/**
 * The indexes from `start` to `end` whose row passes `cell op value`, last first. A row past the end has the cell 0.
 * With a `sorted` of exactly 1, a search that only lesser or equal cells can pass stops at the first greater one.
 */
export function passingIndexesReversed(
  matrix: Value,
  column: Value,
  value: Value,
  start: Value,
  end: Value,
  sorted: Value,
  op: Value,
): number[] {
  const bound = Number(value);
  const operator = Number(op);
  const stopsEarly = Number(sorted) === 1 && operator <= OP_LTE;
  const last = Number(end);
  const found: number[] = [];
  for (let i = Number(start); i <= last; i++) {
    const cell = numberInColumn(matrix, i, column);
    if (stopsEarly && cell > bound) break;
    if (cellPasses(cell, operator, bound)) found.push(i);
  }
  return found.reverse();
}

/** The rows that `indexes` names from position `start` to before `end`, last first. A missing row is the number 0. */
export function rowsAtIndexesReversed(matrix: Value, indexes: Value, start: Value, end: Value): Value[] {
  const rows: Value[] = [];
  const limit = Number(end);
  for (let i = Number(start); i < limit; i++) rows.push(elementAt(matrix, elementAt(indexes, i)));
  return rows.reverse();
}

/** The first row of the run of equal cells that `row` is in. */
export function startOfEqualRun(matrix: Value, column: Value, row: Value): number {
  let first = Number(row);
  const cell = numberInColumn(matrix, first, column);
  while (first > 0 && numberInColumn(matrix, first - 1, column) === cell) first--;
  return first;
}

function numberInColumn(matrix: Value, row: number, column: Value): number {
  return Number(elementAt(elementAt(matrix, row), column));
}
