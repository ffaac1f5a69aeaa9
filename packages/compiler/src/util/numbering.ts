import { mapped, NONE } from './collections.ts';

/** Gives each text a number, counting from 0. What is worked out for each of many names can then live in an array. */
export class Numbering {
  readonly #numbers = new Map<string, number>();
  readonly #texts: string[] = [];

  get size(): number {
    return this.#numbers.size;
  }

  numberOf(text: string): number {
    let number = this.#numbers.get(text);
    if (number === undefined) {
      number = this.#texts.push(text) - 1;
      this.#numbers.set(text, number);
    }
    return number;
  }

  numbersOf(texts: readonly string[]): readonly number[] {
    return texts.length === 0 ? NONE : mapped(texts, (text) => this.numberOf(text));
  }

  textOf(number: number): string {
    return this.#texts[number] as string;
  }

  /** The number of a text that has one already, or -1. */
  find(text: string): number {
    return this.#numbers.get(text) ?? -1;
  }
}
