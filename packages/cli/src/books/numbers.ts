import { type DecimalMark, isDoubtful, markOf, type Notation, numeralOf, readNumber } from '@tame/compiler/cells';
import { QuoteError } from './quote.ts';

export const NAME_THE_MARK = 'name the decimal mark, with --decimal . or --decimal ,';
const MARK_NAMES = { '.': 'point', ',': 'comma' };

/** What the rest of a book means for the numbers of a row. */
export interface MarkRules {
  /** For cells such as `1,250`. Absent if the book contradicts itself. */
  readonly doubtful?: Notation | undefined;
  /** The mark by which such a cell has been read already. */
  readonly relied?: { readonly mark: DecimalMark; readonly line: number } | undefined;
}

export interface BookNotation extends MarkRules {
  readonly delimiter: string;
  /** If the user has said. */
  readonly decimal: DecimalMark | undefined;
}

/** The number that a cell shows, or nothing if it shows none. One that could be read in two ways is refused. */
export function numberIn(cell: string, { delimiter, decimal, doubtful, relied }: BookNotation): number | undefined {
  if (/^\d{1,15}$/.test(cell)) return Number(cell);
  const numeral = numeralOf(cell);
  // A rater may count in percents or in fractions, and nothing says which.
  if (numeral?.unit === '%') return undefined;
  const by = (mark: DecimalMark): ReturnType<typeof readNumber> =>
    readNumber(cell, { mark, isSettled: true, delimiter });
  if (decimal) {
    const value = by(decimal);
    if (value === 'ambiguous') throw new QuoteError(`\`${cell}\` does not fit the decimal ${MARK_NAMES[decimal]}`);
    return value;
  }

  const own = numeral && markOf(numeral);
  if (own && relied && relied.mark !== own) {
    const earlier = `line ${relied.line} was read with a ${MARK_NAMES[relied.mark]}`;
    throw new QuoteError(`\`${cell}\` shows a decimal ${MARK_NAMES[own]}, but ${earlier}: ${NAME_THE_MARK}`);
  }
  const value = !own && isDoubtful(numeral) ? (doubtful ? readNumber(cell, doubtful) : 'ambiguous') : by(own ?? '.');
  // Between commas, `1,5` is as likely to be two values as one.
  if (value === 'ambiguous' || (own === ',' && delimiter === ','))
    throw new QuoteError(`\`${cell}\` can be read in two ways: ${NAME_THE_MARK}`);
  return value;
}
