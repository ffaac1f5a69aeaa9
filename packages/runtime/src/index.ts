export { power, quotient } from './arithmetic.ts';
export type { CheckLevel, CheckPolicy, Site, Warning } from './checks/findings.ts';
export { OP_EQ, OP_GT, OP_GTE, OP_LT, OP_LTE, QUERY_OPS } from './conditions.ts';
export { HELPERS, type HelperName } from './helpers.generated.ts';
export type { PackedResults } from './lookup/cells.ts';
export {
  END_ABSENT,
  END_ANYTHING,
  END_EXCLUDED,
  END_INCLUDED,
  highOfRange,
  type KeyForm,
  lowOfRange,
  nextDouble,
  type PackedKey,
} from './lookup/keys.ts';
export { keyInWords } from './lookup/misses.ts';
export { cutsOf } from './lookup/row-sets.ts';
export { passesAs } from './masks.ts';
export { queryRows } from './natives/query.ts';
export { type PackedColumn, unpackColumn, ZERO_DIGIT } from './packing.ts';
export type { ValueName } from './results.ts';
export { sha256Word } from './sha256.ts';
export { countBefore } from './tables.ts';
export type { Step, Trace } from './trace.ts';
export type { Value } from './value.ts';
export { holdsText } from './worded-inputs.ts';
export { type Enum, enumOf, type Item, itemWith, valueOfText, valuesNamed, wordFor, wordsOfItems } from './words.ts';
export type { SheetEntry, SheetNode, ValueSource } from './worksheets.ts';
