import { type Axis, axisOf, type Budget, divide, endsAmong, rangesOf } from './axis.ts';
import { hasDistinctRows } from './plain.ts';
import { allRows, type Rules, withinBudget } from './rules.ts';

export interface Unreachable {
  readonly row: number;
  /** An earlier row that takes some of its quotes. */
  readonly taker: number;
}

const REACHED = -1;

/**
 * The rows whose every quote earlier rows take. An enum's value is not held to its items here, as input is not:
 * a catch-all below a row for each item is no mistake.
 */
export function findUnreachable(rules: Rules): Unreachable[] {
  if (hasDistinctRows(rules)) return [];
  const axes = rules.keys.map((key) => axisOf(key, key.numbers === 'whole' && !key.isNearest ? 'whole' : 'any'));
  const rows = allRows(rules).filter((row) => axes.every((axis) => rangesOf(axis, row).length > 0));
  // The last axis costs the same however much its ranges overlap.
  const widths = new Map(axes.map((axis) => [axis, widthOf(rows, axis)]));
  axes.sort((a, b) => (widths.get(a) ?? 0) - (widths.get(b) ?? 0));

  return withinBudget(rules, (budget) => {
    const takers = new Int32Array(rules.height);
    search(rows, axes, takers, budget);
    return rows.filter((row) => takers[row] !== REACHED).map((row) => ({ row, taker: takers[row] as number }));
  });
}

function widthOf(rows: readonly number[], axis: Axis): number {
  let width = 0;
  for (const row of rows) for (const { from, to } of rangesOf(axis, row)) width += to - from;
  return width;
}

function search(rows: readonly number[], axes: readonly Axis[], takers: Int32Array, budget: Budget): void {
  const [axis, ...rest] = axes;
  const [first] = rows;
  if (first === undefined) return;
  takers[first] = REACHED;
  if (rows.length === 1) return;
  if (!axis) for (const row of rows) noteTaken(row, first, takers);
  else if (rest.length === 0) claimSegments(rows, axis, takers, budget);
  else for (const stretch of divide(rows, axis, budget)) search(stretch.rows, rest, takers, budget);
}

function noteTaken(row: number, taker: number, takers: Int32Array): void {
  if (takers[row] !== REACHED) takers[row] = taker;
}

/** Each row claims the segments that are still free. Claimed ones are skipped, so each is visited once. */
function claimSegments(rows: readonly number[], axis: Axis, takers: Int32Array, budget: Budget): void {
  const { ends, at } = endsAmong(rows, axis);
  const owners = new Int32Array(ends.length);
  const skips = owners.map((_, i) => i);
  const nextFree = (start: number): number => {
    let i = start;
    while (skips[i] !== i) {
      skips[i] = skips[skips[i] as number] as number;
      i = skips[i] as number;
    }
    return i;
  };
  for (const row of rows) {
    for (const { from, to } of rangesOf(axis, row)) {
      budget.spend(1);
      const [start, end] = [at(from), at(to)];
      noteTaken(row, owners[start] as number, takers);
      for (let i = nextFree(start); i < end; i = nextFree(i)) {
        owners[i] = row;
        skips[i] = i + 1;
        takers[row] = REACHED;
      }
    }
  }
}
