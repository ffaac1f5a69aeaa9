import { didYouMean, shortened } from '../words.ts';
import { type Notation, readNumber } from './numbers.ts';
import { QuoteError } from './quote.ts';

const TRUTHS = new Map(Object.entries({ true: 1, false: 0, yes: 1, no: 0 }));

type Constants = Record<string, unknown>;

/** The value of a cell that should hold `depth` levels of lists. TAME would read any other text as 0, so we refuse it. */
export function paramValue(cell: string, depth: number, consts: Constants, notation: Notation): unknown {
  if (cell.startsWith('[')) return checkedList(parseList(cell), depth, consts);
  if (depth > 0 && notation.delimiter !== ';' && !notation.decimal && /^\d[\d,. ]*[, ]\d+$/.test(cell))
    throw new QuoteError(`\`${cell}\` may be one number or several: write a list as [1, 2], or give --decimal`);
  let value: unknown = readNumber(cell, notation) ?? namedValue(cell, consts);
  for (let level = 0; level < depth; level++) value = [value];
  return value;
}

/** Form data is text, which only the input map understands. A number is rewritten where the map would misread it. */
export function fieldValue(cell: string, notation: Notation): unknown {
  if (cell.startsWith('[')) return parseList(cell);
  const number = readNumber(cell, notation);
  return number === undefined || number === Number(cell) ? cell : String(number);
}

function namedValue(text: string, consts: Constants): number {
  const value = Object.hasOwn(consts, text) ? consts[text] : TRUTHS.get(text.toLowerCase());
  if (typeof value === 'number') return value;
  const hint = text.endsWith('%')
    ? '; write it without `%`, as the rater expects it'
    : didYouMean(text, Object.keys(consts));
  throw new QuoteError(`\`${shortened(text, 40)}\` is neither a number nor a constant of the rater${hint}`);
}

function parseList(cell: string): unknown {
  try {
    // The names of constants may go without quotes.
    return JSON.parse(cell.replace(/"(?:[^"\\]|\\.)*"|\b[A-Z_]\w*/g, (word) => (word[0] === '"' ? word : `"${word}"`)));
  } catch {
    throw new QuoteError(`\`${shortened(cell, 40)}\` is not a list such as [1, 2.5]`);
  }
}

function checkedList(value: unknown, depth: number, consts: Constants): unknown {
  if (Array.isArray(value) !== depth > 0)
    throw new QuoteError(`this must be ${['a number', 'a list of numbers'][depth] ?? 'a list of lists'}`);
  if (Array.isArray(value)) return value.map((element) => checkedList(element, depth - 1, consts));
  if (typeof value === 'number') return value;
  const text = String(typeof value === 'object' ? JSON.stringify(value) : value);
  return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : namedValue(text, consts);
}
