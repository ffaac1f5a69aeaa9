import type { Statement } from './statement.ts';

/** A program's statements in order, and for each the earlier ones whose variables it reads. */
export class Schedule {
  readonly statements: Statement[] = [];
  /** The position of the writer of each variable that is read, statement after statement. It is -1 if there is none. */
  readonly #writers: number[] = [];
  readonly #firstRead: number[] = [];
  readonly #positions = new Map<string, number>();

  add(statement: Statement): void {
    this.#firstRead.push(this.#writers.length);
    for (const variable of statement.reads) this.#writers.push(this.positionOf(variable));
    for (const variable of statement.writes) this.#positions.set(variable, this.statements.length);
    this.statements.push(statement);
  }

  /** The position of the statement that sets a variable, or -1. */
  positionOf(variable: string): number {
    return this.#positions.get(variable) ?? -1;
  }

  /** The same for the variable that is the `read`-th in the `reads` of a statement. */
  writerOf(position: number, read: number): number {
    return this.#writers[(this.#firstRead[position] as number) + read] as number;
  }
}
