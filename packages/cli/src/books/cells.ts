import { dateOf, numeralOf } from '@tame/compiler/cells';
import type { RaterModule } from '../modules.ts';
import { didYouMean, shortened } from '../words.ts';
import { type BookNotation, numberIn } from './numbers.ts';
import { QuoteError } from './quote.ts';
import { enumFault, isWord, nested } from './words.ts';

const TRUTHS = new Map(Object.entries({ true: 1, false: 0, yes: 1, no: 0 }));

/** What the cells of one row are read with. */
export interface RowContext extends BookNotation {
  readonly module: RaterModule;
}

/** The value of a cell that should hold `depth` levels of lists. TAME would read any other text as 0, so we refuse it. */
export function paramValue(cell: string, name: string, depth: number, context: RowContext): unknown {
  const { module, delimiter, decimal } = context;
  if (isWord(module, name, cell)) return nested(cell, depth);
  if (cell.startsWith('[')) return checkedList(parseList(cell), name, depth, module);
  if (depth > 0 && delimiter !== ';' && !decimal && /^\d[\d,. ]*$/.test(cell) && /[, ]\d+$/.test(cell.slice(-100)))
    throw new QuoteError(
      `\`${shortened(cell, 40)}\` may be one number or several: write a list as [1, 2], or give --decimal`,
    );
  return nested(numberIn(cell, context) ?? namedValue(cell, name, module), depth);
}

/** Form data is text, which only the input map understands. A number is rewritten where the map would misread it. */
export function fieldValue(cell: string, context: RowContext): unknown {
  if (cell.startsWith('[')) return parseList(cell);
  const number = numeralOf(cell) && numberIn(cell, context);
  return number === undefined || number === Number(cell) ? cell : String(number);
}

function namedValue(text: string, name: string, module: RaterModule): number {
  const { consts } = module.rater;
  const value = Object.hasOwn(consts, text) ? consts[text] : TRUTHS.get(text.toLowerCase());
  if (typeof value === 'number') return value;
  const fault = enumFault(module, name, text);
  if (fault) throw new QuoteError(`\`${shortened(text, 40)}\` ${fault}${didYouMean(text, Object.keys(consts))}`);
  const hint = text.endsWith('%')
    ? '; write it without `%`, as the rater expects it'
    : /^\d+[/.]\d+[/.]\d+$/.test(text)
      ? '; write a date as 2026-07-01'
      : didYouMean(text.slice(0, 100), Object.keys(consts));
  throw new QuoteError(`\`${shortened(text, 40)}\` is neither a number nor a constant of the rater${hint}`);
}

function parseList(cell: string): unknown {
  const quoted = (item: string): string =>
    /^(?:"|-?[.\d]+(?:[eE][-+]?\d+)?\s*$|(?:true|false|null)\s*$)/.test(item) ? item : JSON.stringify(item.trim());
  try {
    // Words and the names of constants may go without quotes.
    return JSON.parse(cell.replace(/"(?:[^"\\]|\\.)*"?|[^\s[\]{}:,"][^[\]{},"]*/g, quoted));
  } catch {
    throw new QuoteError(`\`${shortened(cell, 40)}\` is not a list such as [1, 2.5]`);
  }
}

function checkedList(value: unknown, name: string, depth: number, module: RaterModule): unknown {
  if (Array.isArray(value) !== depth > 0)
    throw new QuoteError(`this must be ${['a number', 'a list of numbers'][depth] ?? 'a list of lists'}`);
  if (Array.isArray(value)) return value.map((element) => checkedList(element, name, depth - 1, module));
  if (typeof value === 'number') return value;
  const text = String(typeof value === 'object' ? JSON.stringify(value) : value);
  if (isWord(module, name, text)) return text;
  return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : (dateOf(text) ?? namedValue(text, name, module));
}
