import type { Numbering } from '../../util/numbering.ts';
import type { Line } from './line.ts';

/** A program's lines in order, and which of them sets each variable. */
export class Schedule {
  readonly lines: Line[] = [];
  readonly #variables: Numbering;
  /** By the number of the variable. */
  readonly #positions: Int32Array;

  /** The variables of all the lines to come must have their numbers. */
  constructor(variables: Numbering) {
    this.#variables = variables;
    this.#positions = new Int32Array(variables.size).fill(-1);
  }

  add(line: Line): void {
    for (const variable of line.writes) this.#positions[variable] = this.lines.length;
    this.lines.push(line);
  }

  /** The names of all that the lines set. */
  variables(): string[] {
    return this.lines.flatMap(({ writes }) => writes.map((variable) => this.#variables.textOf(variable)));
  }

  /** The position of the line that sets the variable of this number, or -1. */
  writerOf(variable: number): number {
    return this.#positions[variable] ?? -1;
  }

  /** The same by its name. */
  positionOf(variable: string): number {
    const number = this.#variables.find(variable);
    return number < 0 ? -1 : this.writerOf(number);
  }
}
