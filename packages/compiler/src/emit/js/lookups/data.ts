// The cells of lookups, as a rater holds them.
import type { PackedColumn, PackedKey, PackedResults } from '@tame/runtime';
import type { Band } from '../../../link/tables/bands.ts';
import type { BoundKey, BoundResults } from '../../../link/tables/bound.ts';
import { digest } from '../../../util/digest.ts';
import type { TableData } from '../print/declarations.ts';
import { packColumn } from '../tables.ts';

/** Fewer numbers are shorter as a list than as digits. */
const FEWEST_PACKED = 24;

function pack(numbers: ArrayLike<number>): PackedColumn {
  const cells = Float64Array.from(numbers);
  return (cells.length >= FEWEST_PACKED && packColumn(cells)) || cells.join();
}

function dataOf(packed: PackedKey | PackedResults): TableData {
  const literal = JSON.stringify(packed);
  return { id: digest(literal), literal };
}

export function keyData({ form, cells, bands }: BoundKey): TableData {
  if (!bands) return dataOf({ form, cells: pack(cells) });
  const all = bands.flat();
  const column = (read: (band: Band) => number): PackedColumn => pack(all.map(read));
  return dataOf({
    form,
    cells: pack(cells),
    bands: [
      pack(bands.map(({ length }) => length)),
      column(({ low }) => low),
      column(({ high }) => high),
      column(({ lowEnd, highEnd }) => lowEnd + 4 * highEnd),
    ],
  });
}

export function resultData({ cells }: BoundResults): TableData {
  const blanks = [...cells.keys()].filter((row) => Number.isNaN(cells[row]));
  const values = pack(cells.map((cell) => cell || 0));
  return dataOf(blanks.length === 0 ? [values] : [values, pack(blanks)]);
}
