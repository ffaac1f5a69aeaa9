import { trimSpace } from '../text.ts';
import type { Dialect } from './dialect.ts';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
// No thousands start with 0, so `0,125` can only be a decimal comma in the wrong file.
const WITH_THOUSANDS = /^[+-]?[1-9]\d{0,2}(?:,\d{3}){1,102}(?:[.eE][^,]*)?$/;

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

/** A cell as a plain comma file would have it, or nothing if its marks could be read two ways. */
export function plainForm(text: string, { delimiter, decimalMark }: Dialect): string | undefined {
  if (decimalMark === ',') return text.includes('.') ? undefined : text.replace(',', '.').replace(',', '.');
  if (!text.includes(',')) return text;
  const grouped = (side: string): boolean => !side.includes(',') || WITH_THOUSANDS.test(trimSpace(side));
  const sides = text.split('/', 3);
  return delimiter === ',' && sides.length < 3 && sides.every(grouped) ? text.replaceAll(',', '') : undefined;
}

/** The value of a decimal literal, or of two around `/`. Anything else is NaN. */
export function numberOf(plain: string): number {
  if (isDecimal(plain)) return Number(plain);
  const slash = plain.indexOf('/');
  if (slash < 0) return Number.NaN;
  const above = trimSpace(plain.slice(0, slash));
  const below = trimSpace(plain.slice(slash + 1));
  return isDecimal(above) && isDecimal(below) ? Number(above) / Number(below) : Number.NaN;
}

/** The numeral in a cell that the reference misreads: it strips leading zeros, but not after a sign or `/`. */
export function octalNumeral(plain: string): string | undefined {
  for (const [i, side] of plain.split('/').entries()) {
    const [, sign, digits] = /^([+-]?)(0[0-7]+)$/.exec(trimSpace(side)) ?? [];
    if (digits && (sign || i > 0) && Number(digits) > 7) return digits;
  }
  return undefined;
}
