import { UserError } from '../errors.ts';
import { type Header, HeaderFinder } from './header.ts';
import { type Book, LONGEST_QUOTE, malformed, type Quote, type QuoteReader } from './quote.ts';
import { splitRecord } from './records.ts';
import { RowReader } from './rows.ts';

const MOST_TITLE_LINES = 50;
/** While the header is sought. Blank lines count too. */
const MOST_LINES_HELD = 1_000_000;
const MOST_LINES_IN_A_RECORD = 50;

/**
 * Reads a book with a quote in each row. It is not a CSV library because those give up, or swallow the rows that
 * follow, at a stray quotation mark. Here that costs one quote.
 */
export class CsvReader implements QuoteReader {
  headerLines = 0;
  readonly #book: Book;
  readonly #finder: HeaderFinder;
  #rows: RowReader | undefined;
  /** How many of the lines that are not read yet have been searched for the header. */
  #searched = 0;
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
    return this.#read(true);
  }

  #read(isLast: boolean): Quote[] {
    const rows = this.#rows ?? this.#seekHeader(isLast);
    if (!rows) return [];
    const quotes: Quote[] = [];
    let next = 0;
    while (next < this.#lines.length) {
      const line = this.#line + next;
      const record = this.#recordAt(next, rows.header, isLast);
      if (!record) break;
      const quote = record.cells
        ? rows.read(record.cells, line)
        : malformed(line, 'a `"` is not closed, or text follows it');
      if (quote) quotes.push(quote);
      next += record.lines;
    }
    this.#drop(next);
    return quotes;
  }

  #drop(lines: number): void {
    this.#lines = this.#lines.slice(lines);
    this.#line += lines;
  }

  /** Nothing if it takes more lines to tell. */
  #seekHeader(isLast: boolean): RowReader | undefined {
    let isFound = false;
    for (; !isFound && this.#searched < this.#lines.length; this.#searched++) {
      const text = this.#lines[this.#searched] ?? '';
      if (/[^\s,;|]/.test(text))
        isFound = this.#finder.isPassed(text, this.#line + this.#searched) || ++this.#titleLines > MOST_TITLE_LINES;
    }
    if (!isFound && !isLast && this.#lines.length < MOST_LINES_HELD) return undefined;
    const header = this.#finder.header();
    if (!header) throw this.#noHeader();
    this.headerLines = header.line;
    this.#drop(header.line + 1 - this.#line);
    this.#rows = new RowReader(this.#book, header);
    return this.#rows;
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
}
