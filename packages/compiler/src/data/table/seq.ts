import { isDecimal, numberOf } from './number.ts';

/** A line of a table, as the seq flags see it. */
export interface Line {
  /** Present if every cell is a decimal literal. */
  readonly literals: readonly number[] | undefined;
  /** The cells in plain form. Asked for only where this line or a neighbour has no `literals`. */
  texts(): readonly string[];
}

/**
 * Works out which columns are seq: they start at 0 or above, and never fall.
 * The reference compares empty cells and fractions as text. Its library selects rows by these flags, so we do too.
 */
export class SeqFlags {
  /** The columns that have not fallen yet. */
  #rising: number[];
  #above: Line | undefined;

  constructor(width: number) {
    this.#rising = Array.from({ length: width }, (_, column) => column);
  }

  add(line: Line): void {
    const above = this.#above;
    this.#above = line;
    if (!above) {
      const texts = line.texts();
      this.#drop((column) => isNegative(texts[column] ?? ''));
    } else if (line.literals && above.literals) this.#compareNumbers(line.literals, above.literals);
    else if (this.#rising.length > 0) {
      const texts = line.texts();
      const textsAbove = above.texts();
      this.#drop((column) => isLess(texts[column] ?? '', textsAbove[column] ?? ''));
    }
  }

  columns(): ReadonlySet<number> {
    return new Set(this.#above ? this.#rising : []);
  }

  // Runs for every row, so it makes no garbage.
  #compareNumbers(values: readonly number[], above: readonly number[]): void {
    const rising = this.#rising;
    let kept = 0;
    for (const column of rising) if ((values[column] ?? 0) >= (above[column] ?? 0)) rising[kept++] = column;
    if (kept < rising.length) rising.length = kept;
  }

  #drop(falls: (column: number) => boolean): void {
    this.#rising = this.#rising.filter((column) => !falls(column));
  }
}

function isNegative(text: string): boolean {
  return numberOf(text.split(';', 1)[0] ?? '') < 0;
}

function isLess(text: string, above: string): boolean {
  return isDecimal(text) && isDecimal(above) ? Number(text) < Number(above) : text < above;
}
