/** Digits are the 64 characters from `?` on, none of which means anything in XML or HTML. */
export const ZERO_DIGIT = 63;

/** A column of whole numbers, each written with `width` digits of `base` as its distance from `least`. */
export interface Digits {
  digits: string;
  base: number;
  width: number;
  least: number;
  /** Each number is the step from the one before. */
  isDelta: boolean;
  /** What to divide by to get the cells. */
  scale: number;
}

/** A column that no scale makes whole is decimals with commas between them. */
export type PackedColumn = Digits | string;

export function unpackColumn(column: PackedColumn): Float64Array {
  if (typeof column === 'string') return new Float64Array(JSON.parse(`[${column}]`));
  const { digits, base, width, least, isDelta, scale } = column;
  const cells = new Float64Array(digits.length / width);
  for (let i = 0, whole = 0; i < cells.length; i++) {
    let distance = 0;
    for (let at = i * width; at < (i + 1) * width; at++)
      distance = distance * base + (digits.charCodeAt(at) - ZERO_DIGIT);
    whole = (isDelta ? whole : 0) + (least + distance);
    cells[i] = whole / scale;
  }
  return cells;
}
