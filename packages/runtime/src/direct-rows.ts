// Most keys are small whole numbers. One or two of those index an array, which is several times quicker than hashing.
import type { RowHash } from './tables.ts';

/** The first row with the keys `a` and `b` is at `a * stride + b`, or that holds -1. With one key, `b` is 0. */
export interface DirectRows {
  rows: Int32Array;
  stride: number;
}

export const NO_DIRECT_ROWS: DirectRows = { rows: /* @__PURE__ */ new Int32Array(0), stride: 0 };

/** One more than the greatest cell, if all are whole and not negative. */
function spanOfKeys(cells: Float64Array): number {
  let span = 0;
  for (const cell of cells) span = cell >>> 0 === cell ? Math.max(span, cell + 1) : Number.POSITIVE_INFINITY;
  return span;
}

/** There are none where the array would be mostly empty. */
export function directRowsOf({ a, b }: RowHash, keys: number): DirectRows {
  const stride = keys === 1 ? 1 : spanOfKeys(b);
  const length = spanOfKeys(a) * stride;
  if (keys > 2 || !(length <= 16 * a.length + 1024)) return NO_DIRECT_ROWS;
  const rows = new Int32Array(length).fill(-1);
  for (let row = a.length - 1; row >= 0; row--)
    rows[(a[row] as number) * stride + (keys === 1 ? 0 : (b[row] as number))] = row;
  return { rows, stride };
}
