/** A value that a condition leaves out: `TABLE_WHEN_MASK_VALUE`. */
export const MASKED_VALUE = -0.0000001;

/** The library's `CmpOp`. */
export const OP_EQ = 1;
export const OP_LT = 2;
export const OP_LTE = 3;
export const OP_GT = 4;
export const OP_GTE = 5;

export const QUERY_OPS = { eq: OP_EQ, lt: OP_LT, lte: OP_LTE, gt: OP_GT, gte: OP_GTE };

export function cellPasses(cell: number, op: number, value: number): boolean {
  if (op === OP_EQ) return cell === value;
  if (op === OP_LT) return cell < value;
  if (op === OP_LTE) return cell <= value;
  return op === OP_GT ? cell > value : op === OP_GTE && cell >= value;
}

/** Multiplied by this, the cells that pass an order comparison are those above the value. */
export function signOfOp(op: number): number {
  return op >= OP_GT ? 1 : -1;
}

export function isStrictOp(op: number): boolean {
  return op === OP_LT || op === OP_GT;
}
