import { counted } from '../words.ts';
import type { Header } from './header.ts';
import { type Book, malformed, type Quote } from './quote.ts';
import { TotalFinder } from './totals.ts';

/** Makes quotes of the rows below a header, and finds those that are none. */
export class RowReader {
  readonly header: Header;
  readonly #book: Book;
  readonly #totals: TotalFinder;

  constructor(book: Book, header: Header) {
    this.header = header;
    this.#book = book;
    this.#totals = new TotalFinder(header);
  }

  read(cells: readonly string[], line: number): Quote | undefined {
    const { header } = this;
    const { titles } = header;
    const filled = cells.findLastIndex((cell) => cell !== '') + 1;
    const isRepeatedHeader = titles.every((title, i) => title === cells[i]);
    if (filled === 0 || isRepeatedHeader) return undefined;

    const width = titles.findLastIndex((title) => title !== '') + 1;
    if (cells.length < width || filled > titles.length) {
      const hint = filled > titles.length ? `; a cell with \`${header.delimiter}\` in it needs quotation marks` : '';
      return malformed(
        line,
        `this row has ${counted(cells.length, 'cell')}, but the header has ${titles.length}${hint}`,
      );
    }
    const verdict = this.#totals.judge(cells);
    if (verdict === 'total') return malformed(line, 'this row is a total, not a quote');
    if (verdict === 'suspect')
      this.#book.warn('this row is rated, but may be a total: it is the sum of those above', line);
    // A note under the table would otherwise be rated, as a quote of defaults.
    if (header.columns.every(({ position }) => cells[position] === ''))
      return malformed(line, 'this row has no value that the rater reads');

    const kept = this.#book.keep && Object.fromEntries(header.kept.map(([name, position]) => [name, cells[position]]));
    return { line, kept, content: { kind: 'row', cells, header } };
  }
}
