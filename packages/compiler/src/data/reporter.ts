import { data } from '../diagnostics/catalogue/data.ts';
import type { Message } from '../diagnostics/message.ts';
import type { Note, Sink } from '../diagnostics/sink.ts';
import type { Span } from '../source/source.ts';
import { DATA_LIMITS } from './limits.ts';

const SHOWN_PER_CODE = 20;

interface Bounds {
  /** After more than these, an attempt is given up. */
  readonly mostErrors?: number | undefined;
  readonly shownPerCode?: number;
}

interface Tally {
  readonly shown: Set<string>;
  rest?: { message: Message; span: Span; count: number };
}

/** A mistake after which the rest of a file cannot be read. */
export class Fatal extends Error {
  readonly problem: Message;
  readonly span: Span | undefined;

  constructor(problem: Message, span?: Span) {
    super(problem.text);
    this.problem = problem;
    this.span = span;
  }
}

/** Runs `read`, and gives the mistake that stopped it, if one did. */
export function fatalOf(read: () => void): Fatal | undefined {
  try {
    read();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof Fatal) return thrown;
    throw thrown;
  }
}

/** Reports for one data file. A mistake that a table repeats on every row is shown a few times, and then counted. */
export class Reporter {
  readonly #sink: Sink;
  readonly #tallies = new Map<string, Tally>();
  readonly #mostErrors: number;
  readonly #shownPerCode: number;
  #errors = 0;
  #canStop = false;

  constructor(sink: Sink, { mostErrors = DATA_LIMITS.errors, shownPerCode = SHOWN_PER_CODE }: Bounds = {}) {
    this.#sink = sink;
    this.#mostErrors = mostErrors;
    this.#shownPerCode = shownPerCode;
  }

  get failed(): boolean {
    return this.#errors > 0;
  }

  has(code: string): boolean {
    return this.#tallies.has(code);
  }

  report(message: Message, span: Span, ...notes: Note[]): void {
    if (message.severity === 'error' && ++this.#errors > this.#mostErrors && this.#canStop) {
      throw new Fatal(data.tooManyErrors(this.#mostErrors), span);
    }
    let tally = this.#tallies.get(message.code);
    if (!tally) {
      tally = { shown: new Set() };
      this.#tallies.set(message.code, tally);
    }
    if (tally.rest) {
      tally.rest.count++;
      return;
    }
    // The rows that one `.csvm` line generates all point at that line.
    const key = `${span.start}:${message.text}`;
    if (tally.shown.has(key)) return;
    if (tally.shown.size === this.#shownPerCode) tally.rest = { message, span, count: 1 };
    else {
      tally.shown.add(key);
      this.#sink.report(message, span, ...notes);
    }
  }

  /** Runs `read` to its end, or to a fatal mistake, which is reported at `fallback` if it has no place. */
  attempt(fallback: Span, read: () => void): void {
    this.#canStop = true;
    const fatal = fatalOf(read);
    this.#canStop = false;
    if (fatal) this.report(fatal.problem, fatal.span ?? fallback);
  }

  /** Reports how many were left out. */
  finish(): void {
    for (const { rest } of this.#tallies.values()) {
      if (rest) this.#sink.report(rest.count === 1 ? rest.message : data.more(rest.message, rest.count), rest.span);
    }
  }
}
