import { type PackedColumn, unpackColumn } from '../packing.ts';

/** How a key selects rows: by the cells that match its value, or by the nearest ones. `held` is `along` past its ends. */
export type KeyForm = 'match' | 'from' | 'to' | 'along' | 'held';

/** What an end of a band is. A band's `ends` is that of the low end, plus four times that of the high end. */
export const END_INCLUDED = 0;
export const END_EXCLUDED = 1;
export const END_ABSENT = 2;
/** The low end of a wildcard, which takes NaN too. */
export const END_ANYTHING = 3;

/** The bands of a column's distinct cells, one cell after another. `counts` tells how many each has. */
export type PackedBands = [counts: PackedColumn, lows: PackedColumn, highs: PackedColumn, ends: PackedColumn];

/** A key column. `cells` holds each row's number or, if there are `bands`, the position of its cell among those. */
export interface PackedKey {
  form: KeyForm;
  cells: PackedColumn;
  bands?: PackedBands;
}

/** A key column as ranges, each from its low up to but not including its high. */
export interface KeyColumn {
  form: KeyForm;
  cells: Float64Array;
  /** Where the ranges of each distinct cell start. Without it, each row has one range, at its own position. */
  starts: Int32Array | undefined;
  lows: Float64Array;
  highs: Float64Array;
}

const DOUBLE_BITS = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The least double above a finite one. */
export function nextDouble(value: number): number {
  if (value === 0) return Number.MIN_VALUE;
  DOUBLE_BITS.setFloat64(0, value);
  const low = DOUBLE_BITS.getUint32(4) + Math.sign(value);
  DOUBLE_BITS.setUint32(0, DOUBLE_BITS.getUint32(0) + Math.floor(low / 2 ** 32));
  DOUBLE_BITS.setUint32(4, low);
  return DOUBLE_BITS.getFloat64(0);
}

export function lowOfRange(low: number, end: number): number {
  if (end >= END_ABSENT) return end === END_ANYTHING ? Number.NEGATIVE_INFINITY : -Number.MAX_VALUE;
  return end === END_EXCLUDED ? nextDouble(low) : low;
}

export function highOfRange(high: number, end: number): number {
  if (end >= END_ABSENT) return Number.POSITIVE_INFINITY;
  return end === END_EXCLUDED ? high : nextDouble(high);
}

/** Where a value stands among ranges: the infinities are inside those without an end, and NaN is below them. */
export function placeAmongRanges(value: number): number {
  if (Number.isNaN(value)) return Number.NEGATIVE_INFINITY;
  return Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE));
}

export function unpackKey({ form, cells: packed, bands }: PackedKey): KeyColumn {
  const cells = unpackColumn(packed);
  if (!bands) return { form, cells, starts: undefined, lows: cells, highs: cells.map(nextDouble) };
  const [counts, lows, highs, ends] = bands.map(unpackColumn) as [
    Float64Array,
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  const starts = new Int32Array(counts.length + 1);
  for (let i = 0; i < counts.length; i++) starts[i + 1] = (starts[i] as number) + (counts[i] as number);
  return {
    form,
    cells,
    starts,
    lows: lows.map((low, i) => lowOfRange(low, (ends[i] as number) & 3)),
    highs: highs.map((high, i) => highOfRange(high, (ends[i] as number) >> 2)),
  };
}
