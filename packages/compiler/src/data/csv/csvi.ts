import { data } from '../../diagnostics/catalogue/data.ts';
import { LIMITS } from '../../limits.ts';
import type { Span } from '../../source/source.ts';
import { Fatal } from '../reporter.ts';
import type { Line } from '../table/seq.ts';
import type { Table } from '../table/table.ts';
import { appendTo, readRows } from './csv.ts';
import { layoutOf } from './layout.ts';

interface Row {
  readonly values: number[];
  readonly line: Line & Span;
}

/**
 * Reads a CSV, and adds rows so that its keys advance by the step between the first two.
 * Dropped rows, overshoots and rounding all follow the reference's arithmetic, since filed rates came from it.
 */
export function readCsvi(table: Table): void {
  const { reporter } = table;
  const append = appendTo(table);
  let first: Row | undefined;
  let second: Row | undefined;
  let previous: readonly number[] = [];
  let step = 0;

  readRows(table, layoutOf(table.source), (values, line) => {
    // A bad cell would spoil the steps, and get sound rows blamed.
    if (reporter.failed) return;
    const gap = keyOf(values) - keyOf(previous);
    if (!first) first = { values, line };
    else if (!second) {
      second = { values, line };
      step = gap;
    } else if (gap !== step) {
      if (step === 0)
        reporter.report(data.zeroStep(), line, { place: second.line, text: 'the same key as the row above' });
      else previous = fillGap(table, previous, { values, line }, step);
      return;
    }
    append(values, line);
    previous = values;
  });
  // The reference always writes two rows first.
  if (first && !second) append(first.values.slice(), first.line);
}

/** Adds the rows that lead from `previous` to `target`, and gives the last of them at full precision. */
function fillGap(table: Table, previous: readonly number[], target: Row, step: number): readonly number[] {
  const { values, line } = target;
  let gap = keyOf(values) - keyOf(previous);
  const steps = Math.trunc(gap / step);
  if (!(steps > 0)) {
    table.reporter.report(data.droppedRow(keyOf(values), keyOf(previous), step), line);
    return previous;
  }
  if (step > 0 && table.rows.length + steps > LIMITS.tableRows) {
    throw new Fatal(data.tooManySteps(step, LIMITS.tableRows), line);
  }
  if (step > 0 && steps * values.length > LIMITS.tableCells) {
    throw new Fatal(data.expandsTooFar(LIMITS.tableCells, 'cells'), line);
  }

  const increments = values.map((value, column) => (column === 0 ? step : (value - (previous[column] ?? 0)) / steps));
  let current = previous;
  let taken = 0;
  do {
    const from = current;
    current = increments.map((increment, column) => (from[column] ?? 0) + increment);
    const row = current.map(toSixDigits);
    if (row.some(Number.isNaN)) throw new Fatal(data.infiniteGap(), line);
    table.add(row, line);
    table.seq.add({ literals: row, texts: () => row.map(String) });
    gap -= step;
    taken++;
  } while (gap > 0);

  if (taken !== steps || toSixDigits(keyOf(current)) !== toSixDigits(keyOf(values))) {
    table.reporter.report(data.missedRow(keyOf(values), step), line);
  }
  return current;
}

function keyOf(values: readonly number[]): number {
  return values[0] ?? 0;
}

/** Rounds as awk prints: a whole number is exact, and any other has 6 significant digits, ties going to even. */
export function toSixDigits(value: number): number {
  if (Number.isInteger(value)) return value;
  // `toPrecision` sends ties away from zero. A tie has 7 digits, and only a multiple of 1/1024 has so few.
  if (Number.isInteger(value * 1024)) {
    const seven = value.toExponential(6);
    if (Number(seven) === value && /[02468]5e/.test(seven)) return Number(seven.replace('5e', 'e'));
  }
  return Number(value.toPrecision(6));
}
