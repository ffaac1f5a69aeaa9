// A key's values, cut into the segments within which every row fits alike.
import { countBefore, cutsOf, highOfRange, lowOfRange, nextDouble } from '@tame/runtime';
import { type Band, type KeyCells, point } from '../tables/bands.ts';

/** From `low` up to but not including `high`. That is the segments from `from` up to but not including `to`. */
export interface Range {
  readonly low: number;
  readonly high: number;
  readonly from: number;
  readonly to: number;
  readonly isBand: boolean;
}

export interface Axis {
  /** The least value of each segment. */
  readonly cuts: Float64Array;
  /** For each row, the position of its cell. */
  readonly cells: ArrayLike<number>;
  /** Those of each distinct cell. One that holds no possible value is left out. */
  readonly ranges: readonly (readonly Range[])[];
}

/** What a key's value can be: any number, a whole one, or one of a list. */
export type Values = 'any' | 'whole' | readonly number[];

export function axisOf(key: KeyCells, values: Values): Axis {
  const points = key.bands ? undefined : cutsOf(key.cells);
  const bands = key.bands ?? Array.from(points ?? [], (value) => [point(value)]);
  const snap = values === 'whole' ? Math.ceil : Number;
  const lowOf = ({ low, lowEnd }: Band): number => snap(lowOfRange(low, lowEnd));
  const highOf = ({ high, highEnd }: Band): number => snap(highOfRange(high, highEnd));
  const cuts = cutsOf(
    typeof values === 'string' ? bands.flat().flatMap((band) => [lowOf(band), highOf(band)]) : values,
  );
  const rangeOf = (band: Band): Range => {
    const [low, high] = [lowOf(band), highOf(band)];
    const [from, to] = [countBefore(cuts, low, false), countBefore(cuts, high, false)];
    return { low, high, from, to, isBand: !band.isPoint };
  };
  return {
    cuts,
    cells: points ? key.cells.map((cell) => countBefore(points, cell, false)) : key.cells,
    ranges: bands.map((cell) => cell.map(rangeOf).filter(({ from, to }) => from < to)),
  };
}

export function rangesOf({ cells, ranges }: Axis, row: number): readonly Range[] {
  return ranges[cells[row] as number] as Range[];
}

/** A plain value of a range, to give as an example. */
export function valueWithin(low: number, high: number): number {
  if (low <= -Number.MAX_VALUE) return high > 0 ? 0 : Math.ceil(high) - 1;
  if (Math.ceil(low) < high) return Math.ceil(low);
  return nextDouble(low) === high ? low : Number(((low + high) / 2).toPrecision(12));
}

/** Thrown when an analysis would not be close to linear in the rows. */
export class TooCostly {}

export class Budget {
  #left: number;

  constructor(rows: number) {
    this.#left = 50_000 + 30 * rows;
  }

  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left < 0) throw new TooCostly();
  }
}

/** The segments at which the rows' ranges start or end, and how to find one of them. */
export function endsAmong(rows: readonly number[], axis: Axis): { ends: Float64Array; at: (end: number) => number } {
  const all = [0, axis.cuts.length];
  for (const row of rows) for (const { from, to } of rangesOf(axis, row)) all.push(from, to);
  const ends = cutsOf(all);
  return { ends, at: (end) => countBefore(ends, end, false) };
}

/** Neighbouring segments that the same rows fit. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  /** In order. */
  readonly rows: number[];
}

/** Divides the whole of an axis by which of the rows fit. */
export function divide(rows: readonly number[], axis: Axis, budget: Budget): Stretch[] {
  const { ends, at } = endsAmong(rows, axis);
  const stretches = Array.from(ends.subarray(1), (to, i): Stretch => ({ from: ends[i] as number, to, rows: [] }));
  for (const row of rows) {
    for (const { from, to } of rangesOf(axis, row)) {
      const end = at(to);
      const start = at(from);
      budget.spend(end - start);
      for (let i = start; i < end; i++) stretches[i]?.rows.push(row);
    }
  }
  return stretches;
}
