import type { Term, TermOf } from '@tame/compiler/terms';
import type { Debug, Value } from './rater.ts';

/** Stands for the index of what is evaluated outside any loop. */
export const OUTSIDE = -1;

/** One evaluation of a lookup. */
export interface Query {
  readonly lookup: TermOf<'query'>;
  readonly index: number;
  /** What each of its conditions compared with. */
  readonly values: readonly (readonly Value[])[];
}

/**
 * Sorts a rate's recorded values by the index of the outermost loop. The rater records only a list for each
 * expression, with nothing for the indexes at which a case was not chosen, so this retraces the rater's steps.
 */
export class Trace {
  readonly queries: Query[] = [];
  /** The length of the longest outermost loop. */
  width = 0;
  readonly #debug: Debug;
  readonly #values = new Map<Term, Map<number, Value[]>>();
  /** By key, since a dot product may hold one expression twice. */
  readonly #consumed = new Map<Term['key'], number>();
  readonly #bound = new Map<string, Value>();

  constructor(body: Term, debug: Debug) {
    this.#debug = debug;
    if (this.#recorded(body).length > 0) this.#visit(body, OUTSIDE);
  }

  /** None if it was not evaluated there, and several if it stands in an inner loop. */
  valuesAt(term: Term, index: number): readonly Value[] {
    return this.#values.get(term)?.get(index) ?? [];
  }

  wasEvaluated(term: Term): boolean {
    return this.#values.has(term);
  }

  #recorded(term: Term | undefined): readonly Value[] {
    return (term?.key !== undefined && this.#debug[term.key]) || [];
  }

  #visit(term: Term, index: number): Value {
    this.#visitParts(term, index);
    const position = this.#consumed.get(term.key) ?? 0;
    this.#consumed.set(term.key, position + 1);
    // Only the 0 of an argument that is left out has no record.
    const value = term.key === undefined ? 0 : (this.#recorded(term)[position] as Value);

    const byIndex = this.#values.get(term) ?? new Map<number, Value[]>();
    const values = byIndex.get(index) ?? [];
    values.push(value);
    this.#values.set(term, byIndex.set(index, values));
    return value;
  }

  #visitAll(terms: readonly Term[] = [], index: number): Value[] {
    return terms.map((term) => this.#visit(term, index));
  }

  #visitParts(term: Term, index: number): void {
    switch (term.kind) {
      case 'cases': {
        const chosen = term.cases.find(({ guards }) => this.#visitAll(guards, index).every(Boolean));
        if (chosen) this.#visit(chosen.value, index);
        return;
      }
      case 'loop': {
        const length = this.#lengthOf(term);
        if (index === OUTSIDE) this.width = Math.max(this.width, length);
        for (let k = 0; k < length; k++) this.#visitAll(term.operands, index === OUTSIDE ? k : index);
        return;
      }
      case 'let':
        for (const { name, value } of term.bindings) this.#bound.set(name, this.#visit(value, index));
        break;
      case 'query': {
        const values = term.conditions.map((condition) => this.#visitAll(condition.values, index));
        this.queries.push({ lookup: term, index, values });
        break;
      }
    }
    this.#visitAll(term.operands, index);
  }

  #lengthOf(loop: TermOf<'loop'>): number {
    const { over, operands } = loop;
    // Anything but a binding has the same length each time that the loop runs.
    if (over.kind !== 'local') return this.#recorded(operands?.[0]).length / this.#recorded(loop).length;
    const vector = this.#bound.get(over.name);
    return Array.isArray(vector) ? vector.length : 0;
  }
}
