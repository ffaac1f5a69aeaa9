import type { Terminal } from '../io/terminal.ts';
import { counted } from '../words.ts';

const MOST_SHOWN = 20;

/** Reports what is wrong with a book's quotes, without letting a mistake that all of them share flood the terminal. */
export class Complaints {
  readonly #terminal: Terminal;
  readonly #book: string;
  readonly #shown = { error: new Set<string>(), warning: new Set<string>() };
  readonly #unshown = { error: 0, warning: 0 };

  constructor(terminal: Terminal, book: string) {
    this.#terminal = terminal;
    this.#book = book;
  }

  add(severity: 'error' | 'warning', message: string, line: number): void {
    const shown = this.#shown[severity];
    const key = severity === 'error' ? `${line}:${message}` : message.replace(/\[\d+\]/g, '');
    if (shown.has(key) || shown.size === MOST_SHOWN) this.#unshown[severity]++;
    else {
      shown.add(key);
      this.#terminal.complain(severity, message, this.#book, line);
    }
  }

  end(): void {
    for (const severity of ['warning', 'error'] as const) {
      const count = this.#unshown[severity];
      if (count > 0) this.#terminal.complain(severity, `and ${counted(count, `more ${severity}`)}`, this.#book);
    }
  }
}
