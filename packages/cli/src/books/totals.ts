import { readNumber, usualMark } from '@tame/compiler/cells';
import type { Header } from './header.ts';

const TOTAL = '(?:(?:grand|sub)[ -]?)?(?:tota(?:ls?|le|al|ux)|(?:gesamt|zwischen)?summe|gesamt)';
/** Nobody is called so: `Total`, `Total (2 policies)`, `Total for North`, `North Total`, `Subtotal North`. */
const CLEAR_LABEL = new RegExp(
  String.raw`^\W*${TOTAL}(?:\W*$|\s*[:(]|\s+(?:for|of)\s)|\s(?:sub-?)?totals?:?$|^(?:grand |sub-?)total`,
  'i',
);
/** The word alone, in several languages. It counts in any column. */
const BARE_LABEL =
  /^(?:(?:grand |sub-?)?totals?|totalt|razem|celkem|toplam|yhteensä|összesen|итого|всего|[合小総总總][計计]|합계):?$/i;
/** Straight below a total, these are more of its kind. */
const STATISTIC = /^(?:average|avg\.?|mean|median|count|min(?:imum)?|max(?:imum)?):?$/i;
/** A company may be called so: `Total Wine`, `All Trades`. */
const POSSIBLE_LABEL = new RegExp(String.raw`\b(?:${TOTAL}|sum|suma|somme|all|overall|combined)\b`, 'i');
const LONGEST_LABEL = 200;

type Verdict = 'quote' | 'suspect' | 'total';

/** The levels of subtotals that are looked for. */
const MOST_RUNS = 8;

/** The quotes since the top, or since a total. */
interface Run {
  readonly sums: Float64Array;
  /** How many numbers other than 0 went into each sum. */
  readonly counts: Uint32Array;
}

/** Tells the totals of a book from its quotes, by their labels and by adding up the rows above them. */
export class TotalFinder {
  readonly #header: Header;
  readonly #runs: Run[];
  /** The positions of the columns that are not read, and of those that every quote so far has filled. */
  readonly #unread: readonly number[];
  #filled: readonly number[];
  /** Of the last quote, and of the last row. */
  #hadTotalWord = false;
  #wasTotal = false;

  constructor(header: Header) {
    this.#header = header;
    this.#runs = [this.#newRun()];
    const read = new Set(header.columns.map(({ position }) => position));
    this.#unread = [...header.titles.keys()].filter((position) => !read.has(position));
    this.#filled = [...header.titles.keys()];
  }

  /** A row that only adds up like a total is `suspect`, and is still a quote. */
  judge(cells: readonly string[]): Verdict {
    // A word in a column that is read may be an item of an enum, so only the others have labels.
    const label = cells[this.#unread.find((position) => cells[position]) ?? -1]?.slice(0, LONGEST_LABEL) ?? '';
    if (this.#wasTotal && STATISTIC.test(label)) return 'total';
    const hasTotalWord = POSSIBLE_LABEL.test(label);
    const numbers = this.#header.columns.map(({ position }) => this.#numberOf(cells[position] ?? ''));
    const isLabelled =
      (hasTotalWord && CLEAR_LABEL.test(label) && cells.find(Boolean)?.startsWith(label)) ||
      BARE_LABEL.test(cells.find(Boolean) ?? '');
    const verdict = isLabelled ? 'total' : this.#bySums(cells, numbers, hasTotalWord && !this.#hadTotalWord);
    this.#wasTotal = verdict === 'total';
    if (verdict === 'total') {
      if (this.#runs.push(this.#newRun()) > MOST_RUNS) this.#runs.splice(1, 1);
      return verdict;
    }
    this.#hadTotalWord = hasTotalWord;
    this.#filled = this.#filled.filter((position) => cells[position]);
    for (const run of this.#runs) add(run, numbers);
    return verdict;
  }

  #bySums(cells: readonly string[], numbers: readonly number[], hasTotalWord: boolean): Verdict {
    let most = 0;
    let isEverySum = true;
    let isLargeSum = false;
    for (let i = 0; i < numbers.length; i++) {
      const number = numbers[i];
      if (!number) continue;
      const addends = this.#addendsOf(number, i);
      most = Math.max(most, addends);
      isEverySum &&= addends > 0;
      // Small numbers, such as codes and counts, often add up by chance.
      isLargeSum ||= addends >= 3 && Math.abs(number) >= 1000;
    }
    if (most < 2) return most === 1 && hasTotalWord && isEverySum ? 'suspect' : 'quote';
    const name = this.#filled.find((position) => this.#unread.includes(position));
    if (hasTotalWord || (name !== undefined && !cells[name])) return 'total';
    const hasGap = this.#filled.some((position) => !cells[position]);
    if (hasGap && isLargeSum) return 'total';
    return isLargeSum || (isEverySum && (hasGap || most >= 3)) ? 'suspect' : 'quote';
  }

  /** Of how many numbers above it a number is the sum, to the cent. 0 if it is none. */
  #addendsOf(number: number, column: number): number {
    const slack = Math.min(0.0051, Math.abs(number) / 1e4);
    return this.#runs.find(({ sums }) => Math.abs((sums[column] ?? 0) - number) < slack)?.counts[column] ?? 0;
  }

  #numberOf(cell: string): number {
    if (/^\d*$/.test(cell)) return Number(cell);
    const { delimiter } = this.#header;
    const value = readNumber(cell, { mark: usualMark(delimiter), isSettled: true, delimiter });
    const other =
      value === 'ambiguous' && readNumber(cell, { mark: delimiter === ';' ? '.' : ',', isSettled: true, delimiter });
    return typeof value === 'number' ? value : Number(other) || 0;
  }

  #newRun(): Run {
    const { length } = this.#header.columns;
    return { sums: new Float64Array(length), counts: new Uint32Array(length) };
  }
}

function add({ sums, counts }: Run, numbers: readonly number[]): void {
  for (let i = 0; i < numbers.length; i++) {
    if (!numbers[i]) continue;
    sums[i] = (sums[i] ?? 0) + (numbers[i] ?? 0);
    counts[i] = (counts[i] ?? 0) + 1;
  }
}
