export { power, quotient } from './arithmetic.ts';
export { OP_EQ, OP_GT, OP_GTE, OP_LT, OP_LTE } from './conditions.ts';
export { HELPERS, type HelperName } from './helpers.generated.ts';
export { queryRows } from './natives/query.ts';
export { type PackedColumn, unpackColumn, ZERO_DIGIT } from './packing.ts';
export { sha256Word } from './sha256.ts';
export type { Domain } from './validation.ts';
export { type Enum, enumOf, type Item, itemWith, valueOfText, valuesNamed, wordFor, wordsOfItems } from './words.ts';
export type { SheetEntry, SheetNode, ValueSource } from './worksheets.ts';
