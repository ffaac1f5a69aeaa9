import type { Definition } from '../../asg/definition.ts';
import type { Place } from '../../source/source.ts';
import type { Sym } from '../../symbols/symbol.ts';
import { collapseSpace } from '../../xir/element.ts';
import { dataLiteral, isHeldAsMask } from './syntax.ts';

/** A class that must hold for a rate's body to run. */
export interface Gate {
  readonly variable: number;
  /** The test of it, as JavaScript. */
  readonly condition: string;
}

/**
 * A statement once it is printed, with what a program needs to know to schedule it. Its tree is not kept.
 * Variables go by their numbers in `Caches.variables`, so that scheduling looks up no text.
 */
export interface Line {
  readonly definition: Definition;
  readonly place: Place;
  readonly code: string;
  readonly temporaries: number;
  /** The values that it sets. */
  readonly sets: readonly Sym[];
  /** Their entries in the module's `valueNames`. */
  readonly names: string;
  /** Their variables, and any others that it sets. */
  readonly writes: readonly string[];
  /** The numbers of those. */
  readonly written: readonly number[];
  /** The variables that it always reads. */
  readonly reads: readonly number[];
  readonly gate: Gate | undefined;
  /** Those that it reads only if its gate holds. */
  readonly gatedReads: readonly number[];
  /** Whether it may raise a check. */
  readonly reports: boolean;
}

export function entriesOf(definition: Definition, sets: readonly Sym[]): string {
  if (definition.kind !== 'class' || sets.length === 0) return sets.map(({ name }) => dataLiteral(name)).join();
  return classEntry(definition.value.name, definition.symbol.bareName, definition.symbol);
}

/** A class's entry in `valueNames`. The reference drops apostrophes from `classify.desc`, and hosts store that text. */
export function classEntry(yields: string, as: string, symbol: Sym): string {
  const desc = collapseSpace(symbol.desc ?? '').replaceAll("'", '');
  return dataLiteral(isHeldAsMask(symbol) ? [yields, as, desc, 1] : [yields, as, desc]);
}
