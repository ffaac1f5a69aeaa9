import { looseName, numeralOf } from '@tame/compiler/cells';
import { groupBy } from '@tame/util';
import { UserError } from '../errors.ts';
import { counted, didYouMean } from '../words.ts';
import { type Column, checkColumns } from './columns.ts';
import type { Book } from './quote.ts';
import { splitRecord } from './records.ts';

/** A row that names params, and so may be the header. */
interface Candidate {
  readonly line: number;
  readonly delimiter: string;
  readonly titles: readonly string[];
  readonly columns: readonly Column[];
}

export interface Header extends Candidate {
  /** The position of each column that `--keep` names. */
  readonly kept: readonly (readonly [name: string, position: number])[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const INDEXED = /^(.*?)\s*((?:\[\d{1,6}\]){0,2})$/s;
const MOST_UNREAD_SHOWN = 100;

/** Recognises a header by the names in it, which also tells it from the titles above it and shows the delimiter. */
export class HeaderFinder {
  readonly #book: Book;
  readonly #names: Set<string>;
  readonly #byLooseName: Map<string, string[]>;
  #best: Candidate | undefined;

  constructor(book: Book) {
    this.#book = book;
    this.#names = new Set(book.raters.flatMap((rater) => Object.keys(book.mapped ? rater.knownFields : rater.params)));
    this.#byLooseName = groupBy([...this.#names], looseName);
  }

  /**
   * Takes the next line that is not blank, and tells whether the header is now known to be above it.
   * A title or the heading of a group of columns may name a param too, so the first such row need not be it.
   */
  isPassed(text: string, line: number): boolean {
    const readings = DELIMITERS.map((delimiter) => this.#candidate(cellsOf(text, delimiter), delimiter, line));
    const next = readings.reduce((a, b) => (b.columns.length > a.columns.length ? b : a));
    const best = this.#best;
    const isData = best !== undefined && this.#isData(text, best);
    if (next.columns.length > (isData ? best.columns.length : 0)) {
      this.#best = best?.line === line - 1 && best.delimiter === next.delimiter ? this.#joined(best, next) : next;
      return false;
    }
    // One name beside a number is as likely a title, such as `Deductible,500`.
    return best !== undefined && (best.columns.length > 1 || (isData && !best.titles.some(numeralOf)));
  }

  /** The best row so far, checked. */
  header(): Header | undefined {
    const best = this.#best;
    if (!best) return undefined;
    const fail = (message: string): never => {
      throw new UserError(message, this.#book.name, best.line);
    };
    checkColumns(best.columns, fail);
    const kept = (this.#book.keep ?? []).map((name) => {
      const position = best.titles.includes(name)
        ? best.titles.indexOf(name)
        : best.titles.map(looseName).indexOf(looseName(name));
      return position < 0
        ? fail(`there is no column \`${name}\` to keep${didYouMean(name, best.titles)}`)
        : ([name, position] as const);
    });
    const header = { ...best, kept };
    this.#warnOfUnread(header);
    return header;
  }

  #isData(text: string, { delimiter, columns }: Candidate): boolean {
    const cells = cellsOf(text, delimiter);
    return columns.some(({ position }) => {
      const cell = cells[position] ?? '';
      return cell.startsWith('[') || numeralOf(cell) || this.#book.raters.some(({ consts }) => cell in consts);
    });
  }

  /** A title that is merged downwards is saved in the upper row only. */
  #joined(upper: Candidate, lower: Candidate): Candidate {
    const own = new Set(lower.columns.map(({ name }) => name));
    const isRepeated = (position: number): boolean =>
      own.has(this.#column(upper.titles[position] ?? '', 0)?.name ?? '');
    const titles = lower.titles.map((title, i) => title || (!isRepeated(i) && upper.titles[i]) || '');
    return this.#candidate(titles, lower.delimiter, lower.line);
  }

  #candidate(titles: readonly string[], delimiter: string, line: number): Candidate {
    return { line, delimiter, titles, columns: titles.flatMap((title, i) => this.#column(title, i) ?? []) };
  }

  #column(title: string, position: number): Column | undefined {
    const [, written = '', subscripts = ''] = INDEXED.exec(title.slice(0, 1000)) ?? [];
    const similar = this.#byLooseName.get(looseName(written));
    const name = this.#names.has(written) ? written : similar?.length === 1 ? similar[0] : undefined;
    return name === undefined
      ? undefined
      : { position, title, name, indexes: subscripts.match(/\d+/g)?.map(Number) ?? [] };
  }

  #warnOfUnread({ titles, columns, kept, line }: Header): void {
    const read = new Set([...columns.map(({ position }) => position), ...kept.map(([, position]) => position)]);
    const unread = titles.filter((title, position) => title !== '' && !read.has(position));
    const unused = new Set(this.#book.mapped ? [] : this.#book.unusedParams.map(looseName));
    const what = this.#book.mapped ? 'a field of the input map' : 'a param of this rater';
    for (const title of unread.slice(0, MOST_UNREAD_SHOWN)) {
      const why = unused.has(looseName(title.split('[')[0] ?? ''))
        ? 'that param is declared, but unused'
        : `it is not ${what}${didYouMean(title, this.#names)}`;
      this.#book.warn(`the column \`${title}\` is ignored, as ${why}`, line);
    }
    const rest = unread.length - MOST_UNREAD_SHOWN;
    if (rest > 0) this.#book.warn(`and so for ${counted(rest, 'more column')}`, line);
  }
}

function cellsOf(text: string, delimiter: string): string[] {
  const cells = splitRecord(text, delimiter);
  return Array.isArray(cells) ? cells : [];
}
