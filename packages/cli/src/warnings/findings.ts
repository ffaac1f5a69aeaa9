import type { Terminal } from '../io/terminal.ts';
import { type Rater, type Warning, warningText } from '../raters.ts';
import { counted } from '../words.ts';
import { paramsWithoutDefault } from './assessor.ts';
import { keyOf } from './counts.ts';
import { isBadInput } from './faults.ts';

const MOST_SHOWN = 20;

/** What is to be said of one quote. */
export interface Finding {
  readonly error?: string;
  readonly warnings: readonly Warning[];
  /** Params without a default that it gives. Each is named for at least one quote, if any gives it. */
  readonly given: readonly string[];
}

/** Reports what is wrong with a book's quotes, without letting a mistake that all of them share flood the terminal. */
export class Findings {
  readonly #terminal: Terminal;
  readonly #book: string;
  readonly #neverGiven: Set<string>;
  readonly #shown = new Set<string>();
  #errors = 0;
  #quotes = 0;

  constructor(terminal: Terminal, book: string, raters: readonly Rater[]) {
    this.#terminal = terminal;
    this.#book = book;
    this.#neverGiven = new Set(raters.flatMap(paramsWithoutDefault));
  }

  add({ error, warnings, given }: Finding, line: number, file = this.#book): void {
    this.#quotes++;
    for (const name of given) this.#neverGiven.delete(name);
    for (const warning of this.#shown.size < MOST_SHOWN ? warnings : []) {
      const key = isBadInput(warning) ? warning.message.replace(/\[\d+\]/g, '') : keyOf(warning);
      if (this.#shown.has(key) || this.#shown.size === MOST_SHOWN) continue;
      this.#shown.add(key);
      this.#terminal.complain('warning', warningText(warning), file, line);
    }
    if (error !== undefined && ++this.#errors <= MOST_SHOWN) this.#terminal.complain('error', error, file, line);
  }

  end(): void {
    const names = [...this.#neverGiven].map((name) => `\`${name}\``);
    if (names.length > 0 && this.#quotes > this.#errors) {
      const message = `no quote gives ${names.join(', ')}, which ${names.length > 1 ? 'have' : 'has'} no default`;
      this.#terminal.complain('warning', message, this.#book);
    }
    if (this.#errors > MOST_SHOWN)
      this.#terminal.complain('error', `and ${counted(this.#errors - MOST_SHOWN, 'more error')}`, this.#book);
  }
}
