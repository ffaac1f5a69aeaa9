import { END_ABSENT, END_ANYTHING, END_INCLUDED } from '@tame/runtime';

/** The values between two ends. An end that is absent is 0. */
export interface Band {
  readonly low: number;
  readonly high: number;
  /** One of the runtime's `END_` constants. */
  readonly lowEnd: number;
  readonly highEnd: number;
  /** It is written as one number or word. */
  readonly isPoint: boolean;
}

/** What the cells of a key match. */
export interface KeyCells {
  /** Each row's number or, if there are `bands`, the position of its cell among those. */
  readonly cells: Float64Array;
  /** The bands of each distinct cell. */
  readonly bands: readonly (readonly Band[])[] | undefined;
}

export function point(value: number): Band {
  return { low: value, high: value, lowEnd: END_INCLUDED, highEnd: END_INCLUDED, isPoint: true };
}

export function between(
  low: number | undefined,
  high: number | undefined,
  lowEnd: number = END_INCLUDED,
  highEnd: number = END_INCLUDED,
): Band {
  return {
    low: low ?? 0,
    high: high ?? 0,
    lowEnd: low === undefined ? END_ABSENT : lowEnd,
    highEnd: high === undefined ? END_ABSENT : highEnd,
    isPoint: false,
  };
}

export const ANYTHING: Band = { ...between(undefined, undefined), lowEnd: END_ANYTHING };

/** Collects a key's cells. Each distinct one is read once, and a column of plain numbers keeps only those. */
export function keyCellsOf(
  height: number,
  identify: (row: number) => string | number,
  read: (row: number) => readonly Band[],
): KeyCells {
  const positions = new Map<string | number, number>();
  const bands: (readonly Band[])[] = [];
  const cells = new Float64Array(height);
  for (let row = 0; row < height; row++) {
    const id = identify(row);
    let position = positions.get(id);
    if (position === undefined) {
      position = bands.push(read(row)) - 1;
      positions.set(id, position);
    }
    cells[row] = position;
  }
  if (!bands.every((cell) => cell.length === 1 && cell[0]?.isPoint)) return { cells, bands };
  return { cells: cells.map((position) => bands[position]?.[0]?.low ?? 0), bands: undefined };
}
