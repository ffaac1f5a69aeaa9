import {
  type DecimalMark,
  isDoubtful,
  isWorthDoubting,
  markOf,
  type Notation,
  numeralOf,
  readNumber,
  usualMark,
} from '@tame/compiler/cells';
import { type MarkRules, NAME_THE_MARK } from './numbers.ts';
import type { Book, Quote } from './quote.ts';

/** Decides the decimal mark of a CSV book, from all the rows that it has seen. */
export class Marks {
  readonly #book: Book;
  /** The first line that shows each mark, in the columns that are read and in the others. */
  readonly #shown = new Map<DecimalMark, number>();
  readonly #hinted = new Map<DecimalMark, number>();
  #delimiter = ',';
  #hasDoubtful = false;
  #relied: MarkRules['relied'];
  #hasWarned = false;

  constructor(book: Book) {
    this.#book = book;
  }

  /** Tells whether a cell has two readings, which the rest of the book may choose between. */
  observe(quotes: readonly Quote[]): 'in doubt' | 'clear' {
    for (const { content, line } of quotes) {
      if (content.kind !== 'row') continue;
      const { cells, header } = content;
      this.#delimiter = header.delimiter;
      for (const { position } of header.columns) {
        const numeral = markedNumeral(cells[position] ?? '');
        const mark = numeral && markOf(numeral);
        if (mark && !this.#shown.has(mark)) this.#shown.set(mark, line);
        this.#hasDoubtful ||= !mark && isDoubtful(numeral);
      }
      for (const cell of this.#shown.size === 0 ? cells : []) {
        const numeral = markedNumeral(cell);
        const mark = numeral && markOf(numeral);
        if (mark && !this.#hinted.has(mark)) this.#hinted.set(mark, line);
      }
    }
    // Between commas, a decimal comma further down is an error of its own.
    return this.#hasDoubtful && !(this.#delimiter === ',' && this.#shown.has('.')) ? 'in doubt' : 'clear';
  }

  /** Gives the rows, which have been observed, the rules that their numbers are read by. */
  applyTo(quotes: Quote[]): Quote[] {
    const [first, second] = this.#shown.values();
    if (second && !this.#relied) this.#warn(`this row and line ${first} have different decimal marks`, second);
    if (!this.#hasDoubtful) return quotes;
    const doubtful = this.#notation();
    const marks = { doubtful, relied: this.#relied };
    return quotes.map((quote) => {
      const { content, line } = quote;
      if (content.kind !== 'row') return quote;
      if (doubtful && (!this.#relied || !(doubtful.isSettled || this.#hasWarned)))
        for (const { position } of content.header.columns) this.#rely(content.cells[position] ?? '', doubtful, line);
      return { ...quote, content: { ...content, marks } };
    });
  }

  /** What the book shows, or else what its delimiter suggests. */
  #notation(): Notation | undefined {
    const delimiter = this.#delimiter;
    const usual = usualMark(delimiter);
    const [mark, other] = this.#shown.keys();
    // A column that is not read may hold anything, so it can only confirm the usual mark.
    if (!mark) return { mark: usual, isSettled: this.#hinted.size === 1 && this.#hinted.has(usual), delimiter };
    // Between commas, a cell with a decimal comma is in error by itself.
    if (delimiter === ',') return this.#shown.has('.') ? { mark: '.', isSettled: true, delimiter } : undefined;
    return other || (this.#relied && this.#relied.mark !== mark) ? undefined : { mark, isSettled: true, delimiter };
  }

  #rely(cell: string, notation: Notation, line: number): void {
    const numeral = markedNumeral(cell);
    const value = numeral && isDoubtful(numeral) && !markOf(numeral) && readNumber(cell, notation);
    if (typeof value !== 'number') return;
    this.#relied ??= { mark: notation.mark, line };
    if (!notation.isSettled && (this.#hinted.size > 0 || isWorthDoubting(cell, notation)))
      this.#warn(`\`${cell}\` is read as ${value}, but can be read in two ways: ${NAME_THE_MARK}`, line);
  }

  #warn(message: string, line: number): void {
    if (!this.#hasWarned) this.#book.warn(message, line);
    this.#hasWarned = true;
  }
}

function markedNumeral(cell: string): ReturnType<typeof numeralOf> {
  return cell.includes('.') || cell.includes(',') ? numeralOf(cell) : undefined;
}
