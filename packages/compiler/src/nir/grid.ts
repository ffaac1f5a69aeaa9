export type Matrix = readonly (readonly number[])[];

/**
 * The cells of a matrix in one block outside the JavaScript heap. A project's tables would otherwise be hundreds of
 * thousands of small arrays, which every build holds and the garbage collector copies.
 */
export class Grid {
  readonly height: number;
  /** The length of every row, unless they differ. */
  readonly width: number | undefined;
  readonly #cells: Float64Array;
  /** Where each row ends. */
  readonly #ends: Uint32Array;

  constructor(rows: Matrix) {
    this.height = rows.length;
    this.#ends = new Uint32Array(rows.length);
    let size = 0;
    let width = rows[0]?.length;
    for (let i = 0; i < rows.length; i++) {
      const { length } = rows[i] as number[];
      if (length !== width) width = undefined;
      size += length;
      this.#ends[i] = size;
    }
    this.width = width;
    this.#cells = new Float64Array(size);
    for (let i = 0, at = 0; i < rows.length; i++) {
      const row = rows[i] as number[];
      for (let j = 0; j < row.length; j++) this.#cells[at++] = row[j] as number;
    }
  }

  rows(): Matrix {
    return Array.from(this.#ends, (_, i) => this.row(i));
  }

  row(i: number): number[] {
    return Array.from(this.#cells.subarray(this.#ends[i - 1] ?? 0, this.#ends[i]));
  }

  /** A cell that a row lacks is 0. */
  column(column: number): Float64Array {
    const cells = new Float64Array(this.height);
    if (!Number.isInteger(column) || column < 0) return cells;
    for (let i = 0, start = 0; i < cells.length; i++) {
      const end = this.#ends[i] as number;
      if (start + column < end) cells[i] = this.#cells[start + column] as number;
      start = end;
    }
    return cells;
  }
}
