import { getOrCreate } from '@tame/util';
import type { Quote } from '../books/quote.ts';
import { UserError } from '../errors.ts';
import { warningText } from '../raters.ts';
import { WarningCounts } from '../warnings/counts.ts';
import { inFigures } from '../words.ts';
import type { Comparison } from './comparison.ts';
import { BUCKETS, bucketOf } from './histogram.ts';
import type { Crossing, Identity, MovedValue, Mover, Summary, Warned } from './summary.ts';
import { addToTotals, centsOf, changeOf, mergeTotals, noTotals, type Totals } from './totals.ts';

/** A mover's values are dear to work out, so that waits until it is known to be among the largest. */
type Candidate = Omit<Mover, 'values'> & { readonly values: () => MovedValue[] };

const MOST_SEGMENTS = 100_000;

/** Sums up what a change does to a book, in memory that does not grow with the book. */
export class Impact {
  readonly totals = noTotals();
  readonly #top: number;
  readonly #histogram = BUCKETS.map(() => 0);
  readonly #movers: Candidate[] = [];
  readonly #lists = { newlyDeclined: [] as Crossing[], newlyAccepted: [] as Crossing[], newlyWarned: [] as Warned[] };
  readonly #warnings = new WarningCounts();
  readonly #segments: readonly { readonly by: string; readonly totals: Map<string, Totals> }[];

  /** `top` is how many quotes each list names. */
  constructor(top: number, by: readonly string[]) {
    this.#top = top;
    this.#segments = by.map((name) => ({ by: name, totals: new Map() }));
  }

  add({ line, kept }: Quote, comparison: Comparison, values: () => MovedValue[]): void {
    const { old, new: now, error, warnings, newWarnings, segments } = comparison;
    addToTotals(this.totals, comparison);
    this.#warnings.addQuote(warnings);
    if (newWarnings.length > 0)
      this.#list(this.#lists.newlyWarned, { line, kept, warnings: newWarnings.map(warningText) });
    if (error !== undefined) return;
    for (const i of this.#segments.keys()) addToTotals(this.#segment(i, segments[i] ?? ''), comparison);

    if (old.premium !== undefined && now.premium !== undefined) {
      const change = changeOf(centsOf(old.premium), centsOf(now.premium));
      this.#count(bucketOf(change), 1);
      if (change.change !== 0) this.#addMover({ line, kept, ...change, values });
    } else if (old.premium !== undefined)
      this.#list(this.#lists.newlyDeclined, { line, kept, premium: old.premium, reason: now.declined ?? '' });
    else if (now.premium !== undefined)
      this.#list(this.#lists.newlyAccepted, { line, kept, premium: now.premium, reason: old.declined ?? '' });
  }

  /** Adds a later part of the book, whose lines are `shift` further down than it counts them. */
  merge(part: Summary, shift: number): void {
    const shifted = <T extends Identity>(quote: T): T => ({ ...quote, line: quote.line + shift });
    mergeTotals(this.totals, part.totals);
    for (const [i, count] of part.histogram.entries()) this.#count(i, count);
    for (const mover of part.movers) this.#addMover({ ...shifted(mover), values: () => mover.values });
    for (const key of ['newlyDeclined', 'newlyAccepted', 'newlyWarned'] as const)
      for (const quote of part[key]) this.#list<Identity>(this.#lists[key], shifted(quote));
    for (const warning of part.warnings) this.#warnings.add(warning, warning.count);
    for (const [i, { totals }] of part.segments.entries())
      for (const [value, each] of totals) mergeTotals(this.#segment(i, value), each);
  }

  summary(): Summary {
    this.#keepLargestMovers();
    return {
      totals: this.totals,
      histogram: this.#histogram,
      movers: this.#movers.map((mover) => ({ ...mover, values: mover.values() })),
      ...this.#lists,
      warnings: this.#warnings.list(),
      segments: this.#segments.map(({ by, totals }) => ({ by, totals: [...totals] })),
    };
  }

  #count(bucket: number, count: number): void {
    this.#histogram[bucket] = (this.#histogram[bucket] ?? 0) + count;
  }

  #list<T>(list: T[], quote: T): void {
    if (list.length < this.#top) list.push(quote);
  }

  #addMover(mover: Candidate): void {
    if (this.#movers.push(mover) > 2 * this.#top) this.#keepLargestMovers();
  }

  /** The sort is stable, so of two equal changes the earlier quote stays. */
  #keepLargestMovers(): void {
    this.#movers.sort((a, b) => Math.abs(b.change) - Math.abs(a.change)).splice(this.#top);
  }

  #segment(index: number, value: string): Totals {
    const { by, totals } = this.#segments[index] as { by: string; totals: Map<string, Totals> };
    const segment = getOrCreate(totals, value, noTotals);
    if (totals.size <= MOST_SEGMENTS) return segment;
    throw new UserError(
      `\`${by}\` has more than ${inFigures(MOST_SEGMENTS)} values: --csv gives the change of each quote`,
    );
  }
}
