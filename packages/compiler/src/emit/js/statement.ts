import type { Definition } from '../../asg/definition.ts';
import type { Place } from '../../source/source.ts';
import type { Sym } from '../../symbols/symbol.ts';
import { listOf, mapped, NONE } from '../../util/collections.ts';
import { collapseSpace } from '../../xir/element.ts';
import type { Frame } from './frame.ts';
import { dataLiteral, variableOf } from './syntax.ts';

/** A class that must hold for a rate's body to run. */
export interface Gate {
  readonly variable: string;
  /** The test of it, as code. */
  readonly condition: string;
}

/** A line of code that runs on each call of the rater. */
export interface Statement {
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
  /** The variables that it reads. Those from `gatedFrom` on are read only if its gate holds. */
  readonly reads: readonly string[];
  readonly gatedFrom: number;
  readonly gate: Gate | undefined;
}

export function makeStatement(
  definition: Definition,
  code: string,
  sets: readonly Sym[],
  { reads, temporaries }: Frame,
  gate?: Gate,
  gatedFrom = 0,
): Statement {
  const { symbol } = definition;
  const names =
    definition.kind === 'class' && sets.length > 0
      ? classEntry(definition.value.name, symbol.bareName, symbol)
      : sets.map(({ name }) => dataLiteral(name)).join();
  // Trimming makes V8 turn the tree of joined pieces into one string, which is far less to keep and to copy.
  return {
    definition,
    place: symbol.node,
    code: code.trim(),
    temporaries,
    sets,
    names,
    writes: mapped(sets, variableOf),
    reads: listOf(reads),
    gatedFrom,
    gate,
  };
}

/** An assignment that reads one variable. */
export interface Derivation {
  readonly variable: string;
  readonly value: string;
  readonly read: string;
}

/** If it `sets` no value of the rater's, several fragments may have the statement, and a program runs it once. */
export function derivedStatement(definition: Definition, { variable, value, read }: Derivation, sets?: Sym): Statement {
  return {
    definition,
    place: definition.symbol.node,
    code: `${variable}=${value};`,
    temporaries: 0,
    sets: sets ? [sets] : NONE,
    names: sets ? dataLiteral(sets.name) : '',
    writes: [variable],
    reads: [read],
    gatedFrom: 0,
    gate: undefined,
  };
}

/** A class's entry in `valueNames`. The reference drops apostrophes from `classify.desc`, and hosts store that text. */
export function classEntry(yields: string, as: string, { desc = '' }: Sym): string {
  return dataLiteral([yields, as, collapseSpace(desc).replaceAll("'", '')]);
}
