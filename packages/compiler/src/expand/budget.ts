import { templates } from '../diagnostics/catalogue/templates.ts';
import type { Message } from '../diagnostics/message.ts';
import { LIMITS } from '../limits.ts';

/** Thrown to end the expansion of a package that has passed a limit. */
export class OverLimit {
  readonly describe: (template: string) => Message;

  constructor(describe: (template: string) => Message) {
    this.describe = describe;
  }
}

/** What the expansion of one package has used. */
export class Budget {
  #applications = 0;
  #elements = 0;
  #placed = 0;
  #text = 0;

  spendApplication(): void {
    if (++this.#applications > LIMITS.applications) throw new OverLimit(templates.tooMany);
  }

  spendElements(count: number): void {
    this.#elements += count;
    if (this.#elements > LIMITS.expandedElements) throw new OverLimit(templates.tooLarge);
  }

  /** A shared subtree costs nothing to place, but every later stage walks each of its copies. */
  spendPlaced(count: number): void {
    this.#placed += count;
    if (this.#placed > LIMITS.expandedElements) throw new OverLimit(templates.tooLarge);
  }

  spendText(length: number): void {
    this.#text += length;
    if (this.#text > LIMITS.expandedText) throw new OverLimit(templates.tooMuchText);
  }
}
