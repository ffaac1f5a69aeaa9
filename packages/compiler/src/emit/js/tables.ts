import type { PackedColumn } from '@tame/runtime';
import type { Grid } from '../../nir/grid.ts';

/** A smaller matrix is clearer, and no larger, as a literal. */
const FEWEST_PACKED_CELLS = 64;
const SCALES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8];

/**
 * A table as one text of whole numbers for each column. That is several times smaller after compression than rows
 * of decimals, and costs nothing to load. A ragged or small matrix is not packed.
 */
export function packTable(grid: Grid): PackedColumn[] | undefined {
  const { width = 0, height } = grid;
  if (height * width < FEWEST_PACKED_CELLS || height < 8) return undefined;
  const columns: PackedColumn[] = [];
  for (let column = 0; column < width; column++) {
    const cells = grid.column(column);
    const scale = SCALES.find((candidate) => survivesScaling(cells, candidate));
    if (scale === undefined && !cells.every(Number.isFinite)) return undefined;
    columns.push(scale === undefined ? [1, 0, cells.join()] : packWhole(cells, scale));
  }
  return columns;
}

function survivesScaling(cells: Float64Array, scale: number): boolean {
  for (let i = 0; i < cells.length; i++) {
    const whole = Math.round((cells[i] as number) * scale);
    if (whole / scale !== cells[i] || !(Math.abs(whole) < 2 ** 51)) return false;
  }
  return true;
}

function packWhole(cells: Float64Array, scale: number): PackedColumn {
  // Steps suit a key that mostly rises or stays. Any other column repeats its values, not its steps.
  const isDelta = countFalls(cells) * 20 <= cells.length ? 1 : 0;
  return [scale, isDelta, JSON.stringify(wholeNumbers(cells, scale, isDelta)).slice(1, -1)];
}

function countFalls(cells: Float64Array): number {
  let falls = 0;
  for (let i = 1; i < cells.length; i++) falls += Number((cells[i] as number) < (cells[i - 1] as number));
  return falls;
}

function wholeNumbers(cells: Float64Array, scale: number, isDelta: 0 | 1): number[] {
  const numbers: number[] = [];
  for (let i = 0, above = 0; i < cells.length; i++) {
    const whole = Math.round((cells[i] as number) * scale);
    numbers.push(whole - above);
    above = whole * isDelta;
  }
  return numbers;
}
