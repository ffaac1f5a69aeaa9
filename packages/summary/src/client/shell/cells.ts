// Input of any shape, laid out as the rater will read it.

/** A number, or whatever was typed or loaded in place of one. */
export type Cell = unknown;

export function cellsOf(given: unknown, fallback: number): Cell[] {
  const outer: Cell[] = Array.isArray(given) ? given : [given];
  const cells: Cell[] = Array.isArray(outer[0]) ? outer[0] : outer;
  return cells.length === 0 ? [fallback] : cells.map((cell) => (cell === undefined ? fallback : cell));
}

/** A matrix that is not given takes no default. */
export function rowsOf(given: unknown, fallback: number): Cell[][] {
  if (given === undefined) return [];
  const rows: unknown[] = Array.isArray(given) ? given : [given];
  return rows.length === 0 ? [[fallback]] : rows.map((row) => (Array.isArray(row) ? [...row] : [row]));
}

export function textOf(cell: Cell): string {
  return typeof cell === 'string' ? cell : String(Number(cell));
}

/** The rater reads other text as 0, without a word. */
export function isNumeral(text: string): boolean {
  return !Number.isNaN(Number(text));
}
