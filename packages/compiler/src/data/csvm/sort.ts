export interface Sortable {
  /** The cells, joined with commas. */
  readonly text: string;
  readonly keys: readonly number[];
}

/** What `sort -n`, which orders the reference's rows, makes of a cell: it stops at an exponent, `+` or `/`. */
export function sortKeyOf(cell: string): number {
  return Number(/^-?\d*(?:\.\d*)?/.exec(cell)?.[0]) || 0;
}

/** Sorts by the first `width` keys, and then by text. */
export function sortRows(rows: Sortable[], width: number): void {
  rows.sort((a, b) => {
    for (let column = 0; column < width; column++) {
      const left = a.keys[column] ?? 0;
      const right = b.keys[column] ?? 0;
      if (left !== right) return left < right ? -1 : 1;
    }
    if (a.text === b.text) return 0;
    return a.text < b.text ? -1 : 1;
  });
}
