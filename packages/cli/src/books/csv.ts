import { UserError } from '../errors.ts';
import { counted } from '../words.ts';
import { type Header, HeaderFinder } from './header.ts';
import { type Book, LONGEST_QUOTE, malformed, type Quote, type QuoteReader } from './quote.ts';
import { splitRecord } from './records.ts';

const MOST_TITLE_LINES = 50;
const MOST_LINES_IN_A_RECORD = 50;
const TOTAL = /^(grand |sub-?)?totals?:?$/i;

/**
 * Reads a book with a quote in each row. It is not a CSV library because those give up, or swallow the rows that
 * follow, at a stray quotation mark. Here that costs one quote.
 */
export class CsvReader implements QuoteReader {
  headerLines = 0;
  readonly #book: Book;
  readonly #finder: HeaderFinder;
  #header: Header | undefined;
  #titleLines = 0;
  /** Whole lines that are not read yet, the number of the first, and the start of the line after them. */
  #lines: string[] = [];
  #line = 1;
  #partial = '';

  constructor(book: Book) {
    this.#book = book;
    this.#finder = new HeaderFinder(book);
  }

  push(text: string): Quote[] {
    const lines = text.split('\n');
    lines[0] = this.#partial + lines[0];
    this.#partial = lines.pop() ?? '';
    if (this.#partial.length > LONGEST_QUOTE) throw new UserError('this line is too long', this.#book.name, this.#line);
    this.#lines = this.#lines.concat(lines);
    return this.#read(false);
  }

  end(): Quote[] {
    this.#lines.push(this.#partial);
    const quotes = this.#read(true);
    if (!this.#header) throw this.#noHeader();
    return quotes;
  }

  #read(isLast: boolean): Quote[] {
    const quotes: Quote[] = [];
    let next = 0;
    while (next < this.#lines.length) {
      const line = this.#line + next;
      if (!this.#header) {
        this.#seekHeader(this.#lines[next++] ?? '', line);
        continue;
      }
      const record = this.#recordAt(next, this.#header, isLast);
      if (!record) break;
      const quote = record.cells
        ? this.#quoteOf(record.cells, this.#header, line)
        : malformed(line, 'a `"` is not closed, or text follows it');
      if (quote) quotes.push(quote);
      next += record.lines;
    }
    this.#lines = this.#lines.slice(next);
    this.#line += next;
    return quotes;
  }

  #seekHeader(text: string, line: number): void {
    this.#header = this.#finder.read(text, line);
    this.headerLines = line;
    if (!this.#header && /[^\s,;|]/.test(text) && ++this.#titleLines > MOST_TITLE_LINES) throw this.#noHeader();
  }

  #noHeader(): UserError {
    const { mapped, name, raters } = this.#book;
    const examples = raters.flatMap((rater) => Object.keys(mapped ? rater.knownFields : rater.params)).slice(0, 3);
    const what = `${mapped ? 'fields of the input map' : 'params'}${examples.length > 0 ? `, such as ${examples.join(', ')}` : ''}`;
    return new UserError(`this is neither JSON nor CSV with a header row that names ${what}`, name);
  }

  /** Nothing if the record goes on in lines that have not come yet. It has no cells if its quoting is wrong. */
  #recordAt(first: number, { delimiter }: Header, isLast: boolean): { cells?: string[]; lines: number } | undefined {
    let text = this.#lines[first] ?? '';
    for (let lines = 1; lines <= MOST_LINES_IN_A_RECORD; lines++) {
      const cells = splitRecord(text, delimiter);
      if (Array.isArray(cells)) return { cells, lines };
      const more = this.#lines[first + lines];
      if (cells === 'misquoted' || (more === undefined && isLast)) break;
      if (more === undefined) return undefined;
      text += `\n${more}`;
    }
    return { lines: 1 };
  }

  #quoteOf(cells: string[], header: Header, line: number): Quote | undefined {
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
    if (TOTAL.test(cells.find((cell) => cell !== '') ?? '')) return malformed(line, 'this row is a total, not a quote');
    // A note under the table would otherwise be rated, as a quote of defaults.
    if (header.columns.every(({ position }) => cells[position] === ''))
      return malformed(line, 'this row has no value that the rater reads');
    const kept = this.#book.keep && Object.fromEntries(header.kept.map(([name, position]) => [name, cells[position]]));
    return { line, kept, content: { kind: 'row', cells, header } };
  }
}
