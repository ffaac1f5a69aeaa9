// The reading of text and of cells, which books and test files share with tables.

export { isWorthDoubting, markOf } from './data/cells/marks.ts';
export {
  type DecimalMark,
  dateOf,
  isDoubtful,
  type Notation,
  numeralOf,
  readNumber,
  usualMark,
} from './data/cells/number.ts';
export { looseName } from './data/sheets/page.ts';
export { decodeData } from './source/decode.ts';
