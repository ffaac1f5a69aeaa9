import { h } from '../dom.ts';
import { recall, remember } from '../storage.ts';

/** A side panel. In a wide window it stands beside the page, and in a narrow one it covers it while it is open. */
export class Panel {
  readonly button: HTMLButtonElement;
  readonly #element: HTMLElement;
  readonly #hasRoom: MediaQueryList;

  constructor(element: HTMLElement, title: string, leastWidth: string) {
    this.#element = element;
    this.#hasRoom = matchMedia(`(min-width: ${leastWidth})`);
    const click = (): void => this.setOpen(Boolean(element.hidden));
    this.button = h('button', { type: 'button', class: 'toggle', 'aria-controls': element.id, click }, title);
    this.#hasRoom.addEventListener('change', () => this.#fit());
    this.#fit();
  }

  setOpen(isOpen: boolean): void {
    if (this.#hasRoom.matches) remember(`open-${this.#element.id}`, isOpen);
    this.#show(isOpen);
  }

  /** Gets out of the way, if it is in it. */
  uncover(): void {
    if (this.#hasRoom.matches || this.#element.hidden) return;
    if (this.#element.contains(document.activeElement)) this.button.focus();
    this.#show(false);
  }

  #fit(): void {
    this.#element.classList.toggle('covering', !this.#hasRoom.matches);
    this.#show(this.#hasRoom.matches && recall(`open-${this.#element.id}`, true));
  }

  #show(isOpen: boolean): void {
    this.#element.hidden = !isOpen;
    this.button.setAttribute('aria-expanded', String(isOpen));
  }
}
