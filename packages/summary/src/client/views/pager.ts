import { h } from '../dom.ts';

/** Buttons that step through a list whose length may change. They stay in the page, and so keep the focus. */
export class Pager {
  readonly element: HTMLElement;
  readonly #size: number;
  readonly #noun: string;
  readonly #status = h('span', { role: 'status' });
  readonly #back: HTMLButtonElement;
  readonly #forward: HTMLButtonElement;
  #start = 0;

  constructor(size: number, noun: string, redraw: () => void) {
    this.#size = size;
    this.#noun = noun;
    const button = (text: string, step: number): HTMLButtonElement => {
      const click = (): void => {
        this.#start += step;
        redraw();
      };
      return h('button', { type: 'button', click }, text);
    };
    this.#back = button('Previous', -size);
    this.#forward = button('Next', size);
    this.element = h('div', { class: 'pager' }, this.#status, this.#back, this.#forward);
  }

  rewind(): void {
    this.#start = 0;
  }

  /** The positions to show now, of a list of this length. */
  positions(length: number): number[] {
    if (this.#start >= length) this.rewind();
    const start = this.#start;
    const end = Math.min(length, start + this.#size);
    const [first, last, all] = [start + 1, end, length].map((count) => count.toLocaleString('en-US'));
    this.#status.textContent = `${first}–${last} of ${all} ${this.#noun}`;
    this.#back.disabled = start === 0;
    this.#forward.disabled = end === length;
    this.element.hidden = length <= this.#size;
    return Array.from({ length: end - start }, (_, i) => start + i);
  }
}
