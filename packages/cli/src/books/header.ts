import { groupBy } from '@tame/compiler';
import { UserError } from '../errors.ts';
import { didYouMean } from '../words.ts';
import type { Book } from './quote.ts';
import { splitRecord } from './records.ts';

/** A column that a rater reads. `area[1]` fills one element of `area`. */
export interface Column {
  readonly position: number;
  readonly title: string;
  readonly name: string;
  readonly indexes: readonly number[];
}

export interface Header {
  readonly delimiter: string;
  readonly titles: readonly string[];
  readonly columns: readonly Column[];
  /** The position of each column that `--keep` names. */
  readonly kept: readonly (readonly [name: string, position: number])[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const INDEXED = /^(.*?)\s*((?:\[\d{1,6}\]){0,2})$/s;

const loosely = (name: string): string => name.toLowerCase().replace(/[\s_-]+/g, '_');

/** Recognises a header by the names in it, which also tells it from the titles above it and shows the delimiter. */
export class HeaderFinder {
  readonly #book: Book;
  readonly #names: Set<string>;
  readonly #byLooseName: Map<string, string[]>;

  constructor(book: Book) {
    this.#book = book;
    this.#names = new Set(book.raters.flatMap((rater) => Object.keys(book.mapped ? rater.knownFields : rater.params)));
    this.#byLooseName = groupBy([...this.#names], loosely);
  }

  read(text: string, line: number): Header | undefined {
    const readings = DELIMITERS.map((delimiter) => {
      const cells = splitRecord(text, delimiter);
      const titles = Array.isArray(cells) ? cells : [];
      return { delimiter, titles, columns: titles.flatMap((title, position) => this.#column(title, position) ?? []) };
    });
    const best = readings.reduce((a, b) => (b.columns.length > a.columns.length ? b : a));
    if (best.columns.length === 0) return undefined;

    const fail = (message: string): never => {
      throw new UserError(message, this.#book.name, line);
    };
    checkColumns(best.columns, fail);
    const kept = (this.#book.keep ?? []).map((name) => {
      const position = best.titles.includes(name)
        ? best.titles.indexOf(name)
        : best.titles.map(loosely).indexOf(loosely(name));
      return position < 0
        ? fail(`there is no column \`${name}\` to keep${didYouMean(name, best.titles)}`)
        : ([name, position] as const);
    });
    const header = { ...best, kept };
    this.#warnOfUnread(header, line);
    return header;
  }

  #column(title: string, position: number): Column | undefined {
    const [, written = '', subscripts = ''] = INDEXED.exec(title.slice(0, 1000)) ?? [];
    const similar = this.#byLooseName.get(loosely(written));
    const name = this.#names.has(written) ? written : similar?.length === 1 ? similar[0] : undefined;
    return name === undefined
      ? undefined
      : { position, title, name, indexes: subscripts.match(/\d+/g)?.map(Number) ?? [] };
  }

  #warnOfUnread({ titles, columns, kept }: Header, line: number): void {
    const read = new Set([...columns.map(({ position }) => position), ...kept.map(([, position]) => position)]);
    const unused = new Set(this.#book.mapped ? [] : this.#book.unusedParams?.map(loosely));
    const what = this.#book.mapped ? 'a field of the input map' : 'a param of this rater';
    for (const [position, title] of titles.entries()) {
      if (title === '' || read.has(position)) continue;
      const why = unused.has(loosely(title.split('[')[0]?.trim() ?? ''))
        ? 'that param is declared, but unused'
        : `it is not ${what}${didYouMean(title, this.#names)}`;
      this.#book.warn(`the column \`${title}\` is ignored, as ${why}`, line);
    }
  }
}

function checkColumns(columns: readonly Column[], fail: (message: string) => never): void {
  for (const [name, own] of groupBy(columns, (column) => column.name)) {
    const seen = new Set<string>();
    for (const { title, indexes } of own) {
      if (seen.has(indexes.join()) || indexes.length !== own[0]?.indexes.length)
        fail(`the column \`${title}\` gives what another column of \`${name}\` already does`);
      seen.add(indexes.join());
    }
    if (!own.some(({ indexes }) => indexes.every((index) => index === 0)))
      fail(`indexes count from 0, but there is no column \`${name}${'[0]'.repeat(own[0]?.indexes.length ?? 1)}\``);
  }
}
