import type { Line } from './line.ts';

/** A program's lines in order, and which of them sets each variable. */
export class Schedule {
  readonly lines: Line[] = [];
  readonly #positions = new Map<string, number>();

  add(line: Line): void {
    for (const variable of line.writes) this.#positions.set(variable, this.lines.length);
    this.lines.push(line);
  }

  /** The position of the line that sets a variable, or -1. */
  positionOf(variable: string): number {
    return this.#positions.get(variable) ?? -1;
  }
}
