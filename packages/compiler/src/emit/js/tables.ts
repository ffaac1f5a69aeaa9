import { type PackedColumn, ZERO_DIGIT } from '@tame/runtime';
import type { Grid } from '../../nir/grid.ts';

/** A smaller matrix is clearer, and no larger, as a literal. */
const FEWEST_PACKED_CELLS = 64;
const SCALES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8];
const LARGEST_BASE = 64;
/** Below this, the distance between any two steps is still an exact double. */
const LARGEST_WHOLE = 2 ** 51;

const ASCII = new TextDecoder();

/**
 * A table as one text for each column. That is several times smaller after compression than rows of decimals, and
 * costs nothing to load. A ragged or small matrix is not packed.
 */
export function packTable(grid: Grid): PackedColumn[] | undefined {
  const { width = 0, height } = grid;
  if (height * width < FEWEST_PACKED_CELLS || height < 8) return undefined;
  const columns: PackedColumn[] = [];
  for (let column = 0; column < width; column++) {
    const packed = packColumn(grid.column(column));
    if (packed === undefined) return undefined;
    columns.push(packed);
  }
  return columns;
}

/** Gives nothing unless all the cells are finite. It may overwrite them. */
export function packColumn(cells: Float64Array): PackedColumn | undefined {
  const scale = SCALES.find((candidate) => survivesScaling(cells, candidate));
  if (scale !== undefined) return packWhole(cells, scale);
  return cells.every(Number.isFinite) ? cells.join() : undefined;
}

function survivesScaling(cells: Float64Array, scale: number): boolean {
  for (let i = 0; i < cells.length; i++) {
    const whole = Math.round((cells[i] as number) * scale);
    if (whole / scale !== cells[i] || !(Math.abs(whole) < LARGEST_WHOLE)) return false;
  }
  return true;
}

function packWhole(cells: Float64Array, scale: number): PackedColumn {
  // Steps suit a key that mostly rises or stays. Any other column repeats its values, not its steps.
  const isDelta = countFalls(cells) * 20 <= cells.length;
  const { least, most } = makeWhole(cells, scale, isDelta);
  // The smallest base that will do uses its digits evenly, and then compression wastes next to nothing.
  let width = 1;
  while (LARGEST_BASE ** width <= most - least) width++;
  let base = 2;
  while (base ** width <= most - least) base++;
  return { scale, isDelta, least, base, width, digits: ASCII.decode(digitsOf(cells, least, base, width)) };
}

function countFalls(cells: Float64Array): number {
  let falls = 0;
  for (let i = 1; i < cells.length; i++) falls += Number((cells[i] as number) < (cells[i - 1] as number));
  return falls;
}

/** Turns the cells into the whole numbers that are written for them, and gives their range. */
function makeWhole(cells: Float64Array, scale: number, isDelta: boolean): { least: number; most: number } {
  const range = { least: Number.POSITIVE_INFINITY, most: Number.NEGATIVE_INFINITY };
  for (let i = 0, above = 0; i < cells.length; i++) {
    const whole = Math.round((cells[i] as number) * scale);
    const written = whole - above;
    if (isDelta) above = whole;
    cells[i] = written;
    range.least = Math.min(range.least, written);
    range.most = Math.max(range.most, written);
  }
  return range;
}

function digitsOf(numbers: Float64Array, least: number, base: number, width: number): Uint8Array {
  const digits = new Uint8Array(numbers.length * width);
  for (let i = 0; i < numbers.length; i++) {
    let rest = (numbers[i] as number) - least;
    for (let at = (i + 1) * width - 1; at >= i * width; at--) {
      const digit = rest % base;
      digits[at] = ZERO_DIGIT + digit;
      rest = (rest - digit) / base;
    }
  }
  return digits;
}
