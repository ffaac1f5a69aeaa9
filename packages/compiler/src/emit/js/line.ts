import type { Definition } from '../../asg/definition.ts';
import type { Sym } from '../../symbols/symbol.ts';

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
  readonly code: string;
  readonly temporaries: number;
  /** The values that it sets. */
  readonly sets: readonly Sym[];
  /** Their variables, and any others that it sets. */
  readonly writes: readonly number[];
  /** The variables that it always reads. */
  readonly reads: readonly number[];
  readonly gate: Gate | undefined;
  /** Those that it reads only if its gate holds. */
  readonly gatedReads: readonly number[];
  /** Whether it may raise a check. */
  readonly reports: boolean;
}

/** The class whose value a line sets, if it sets one. */
export function classOf({ definition, sets }: Line): Sym | undefined {
  return definition.kind === 'class' && sets.length > 0 ? definition.symbol : undefined;
}

/** How many temporaries a function with these lines must declare. */
export function temporariesOf(lines: readonly Pick<Line, 'temporaries'>[]): number {
  return lines.reduce((most, { temporaries }) => Math.max(most, temporaries), 0);
}
