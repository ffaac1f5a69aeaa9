import type { Quote } from '../books/quote.ts';
import type { Input, Rating, Result } from '../raters.ts';

/** Which quote, in the terms of its book. */
interface Identity {
  readonly line: number;
  readonly kept: Input | undefined;
}

export interface MovedValue {
  readonly name: string;
  readonly old: unknown;
  readonly new: unknown;
}

export interface Change {
  readonly old: number;
  readonly new: number;
  readonly change: number;
  /** None from a premium of 0. */
  readonly percent: number | null;
}

export interface Mover extends Identity, Change {
  readonly values: MovedValue[];
}

/** A quote that one side declines. The premium is the other side's. */
export interface Crossing extends Identity {
  readonly premium: number;
  readonly reason: string;
}

export interface Crossings {
  count: number;
  premium: number;
  /** The first few. */
  readonly quotes: Crossing[];
}

/** Changes in percent that are larger than `from` and at most `to`, going away from 0. An open end is `null`. */
export interface Bucket {
  readonly from: number;
  readonly to: number | null;
  count: number;
}

/** The result of `tame diff --json`. */
export interface Report {
  readonly quotes: number;
  readonly errors: number;
  /** Of the quotes that both sides rate. */
  readonly rated: Change & { readonly count: number; readonly changed: number };
  readonly histogram: Bucket[];
  readonly movers: Mover[];
  readonly newlyDeclined: Crossings;
  readonly newlyAccepted: Crossings;
  readonly stillDeclined: { count: number; forAnotherReason: number };
}

const BOUNDS = [0, 2, 5, 10, 25, 50];

/** Premiums are whole cents, which add up exactly. */
const centsOf = (premium: number): number => Math.round(premium * 100);

function changeOf(old: number, now: number): Change {
  const percent = old === now ? 0 : old === 0 ? null : ((now - old) * 100) / Math.abs(old);
  return { old: old / 100, new: now / 100, change: (now - old) / 100, percent };
}

type Outcome = Exclude<Rating, { kind: 'failed' }>;

/** Sums up what a change does to a book, in memory that does not grow with the book. */
export class Impact {
  readonly #most: number;
  readonly #totals = { quotes: 0, errors: 0, count: 0, changed: 0, old: 0, new: 0 };
  readonly #rises = bucketsOf(1);
  readonly #falls = bucketsOf(-1);
  readonly #movers: (Identity & Change & { readonly before: Input; readonly after: Input })[] = [];
  readonly #newlyDeclined: Crossings = { count: 0, premium: 0, quotes: [] };
  readonly #newlyAccepted: Crossings = { count: 0, premium: 0, quotes: [] };
  readonly #stillDeclined = { count: 0, forAnotherReason: 0 };

  /** `most` is how many quotes each list names. */
  constructor(most: number) {
    this.#most = most;
  }

  get quotes(): number {
    return this.#totals.quotes;
  }

  addError(): void {
    this.#totals.quotes++;
    this.#totals.errors++;
  }

  add({ line, kept }: Quote, old: Outcome, now: Outcome): void {
    this.#totals.quotes++;
    if (old.kind === 'rated') {
      if (now.kind === 'rated') this.#addRated({ line, kept }, old.result, now.result);
      else this.#cross(this.#newlyDeclined, { line, kept, premium: old.result.premium, reason: now.reason });
    } else if (now.kind === 'rated') {
      this.#cross(this.#newlyAccepted, { line, kept, premium: now.result.premium, reason: old.reason });
    } else {
      this.#stillDeclined.count++;
      if (old.reason !== now.reason) this.#stillDeclined.forAnotherReason++;
    }
  }

  report(): Report {
    const { quotes, errors, count, changed, old, new: now } = this.#totals;
    return {
      quotes,
      errors,
      rated: { count, changed, ...changeOf(old, now) },
      histogram: [...this.#falls.toReversed(), { from: 0, to: 0, count: count - changed }, ...this.#rises],
      movers: this.#movers.map(({ before, after, ...mover }) => ({ ...mover, values: movedValues(before, after) })),
      newlyDeclined: this.#newlyDeclined,
      newlyAccepted: this.#newlyAccepted,
      stillDeclined: this.#stillDeclined,
    };
  }

  #addRated(identity: Identity, old: Result, now: Result): void {
    const [before, after] = [centsOf(old.premium), centsOf(now.premium)];
    this.#totals.count++;
    this.#totals.old += before;
    this.#totals.new += after;
    if (before === after) return;
    this.#totals.changed++;

    const change = changeOf(before, after);
    const size = Math.abs(change.percent ?? Number.POSITIVE_INFINITY);
    const bucket = (after > before ? this.#rises : this.#falls).find(({ to }) => to === null || size <= Math.abs(to));
    if (bucket) bucket.count++;

    const rank = this.#movers.findLastIndex((mover) => Math.abs(mover.change) >= Math.abs(change.change)) + 1;
    if (rank >= this.#most) return;
    this.#movers.splice(rank, 0, { ...identity, ...change, before: old.vars, after: now.vars });
    this.#movers.splice(this.#most);
  }

  #cross(crossings: Crossings, quote: Crossing): void {
    crossings.count++;
    crossings.premium = (centsOf(crossings.premium) + centsOf(quote.premium)) / 100;
    if (crossings.quotes.length < this.#most) crossings.quotes.push(quote);
  }
}

function bucketsOf(sign: 1 | -1): Bucket[] {
  return BOUNDS.map((bound, i) => {
    const next = BOUNDS[i + 1];
    return { from: bound * sign || 0, to: next === undefined ? null : next * sign, count: 0 };
  });
}

/** In order of evaluation, so that causes come before their effects. Names that the compiler made up are left out. */
function movedValues(before: Input, after: Input): MovedValue[] {
  return Object.entries(after).flatMap(([name, value]) => {
    const isMadeUp = name.startsWith('_') && !name.startsWith('__is');
    if (isMadeUp || /_pu[0-9a-f]{8}_/.test(name) || !Object.hasOwn(before, name)) return [];
    return JSON.stringify(before[name]) === JSON.stringify(value) ? [] : [{ name, old: before[name], new: value }];
  });
}

export function isUnchanged({ rated, newlyDeclined, newlyAccepted, stillDeclined }: Report): boolean {
  return rated.changed + newlyDeclined.count + newlyAccepted.count + stillDeclined.forAnotherReason === 0;
}
