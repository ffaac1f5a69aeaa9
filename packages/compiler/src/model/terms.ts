// What tools know of calculations and criteria. All of it is plain data, in which a class and its value count as one.
import type { Item, KeyForm } from '@tame/runtime';
import type { Operator } from '../asg/expression.ts';
import type { OperatorName } from '../nir/operators.ts';
import type { DefinitionKind, DefinitionOf, Id } from './view.ts';

export type { Id, Operator };

export interface Group {
  readonly kind: 'any' | 'all';
  readonly members: readonly Criterion[];
}

export type Match = { readonly subject: Id } & (
  | { readonly kind: 'compare'; readonly operator: Operator; readonly value: Term }
  | { readonly kind: 'one-of'; readonly values: readonly Term[] }
  | { readonly kind: 'in-type'; readonly type: Id }
  | { readonly kind: 'zip'; readonly prefixes: readonly string[] }
);

export type Criterion = Group | Match;

/** What a query asks of the column `name`. */
export interface Condition {
  readonly name: string;
  readonly column: number;
  readonly operator: Exclude<Operator, 'ne'>;
  readonly values: readonly Term[];
}

/** A key of a lookup, or the column of a grid. */
export interface Key {
  readonly name: string;
  readonly form: KeyForm;
  readonly values: readonly [Term];
}

/** `rows` is the id of the written table that it reads, and `field` names the column of its result if that is fixed. */
interface TableRead {
  readonly table: Id;
  readonly rows: string;
  readonly field?: string;
}

export interface Binding {
  readonly name: string;
  readonly description?: string;
  readonly value: Term;
}

export interface Case {
  readonly label?: string;
  /** None for "otherwise". */
  readonly guards: readonly Term[];
  readonly value: Term;
}

type TermBody =
  /** As text, because JSON has no infinity. */
  | { readonly kind: 'number'; readonly text: string }
  /** The operands of these three are their indexes. `applies` is the vector of where a rate's classes match. */
  | { readonly kind: 'name'; readonly id: Id }
  | { readonly kind: 'local'; readonly name: string; readonly isIndex?: boolean }
  | { readonly kind: 'applies' }
  | { readonly kind: 'sum' | 'product' | 'dot' | 'vector' }
  | { readonly kind: 'operation'; readonly name: OperatorName; readonly words: string }
  | { readonly kind: 'compare'; readonly operator: Operator }
  | {
      readonly kind: 'loop';
      readonly operator: 'sum' | 'product';
      readonly over: Term;
      readonly index: string;
      readonly generator?: Id;
    }
  | { readonly kind: 'cases'; readonly cases: readonly Case[] }
  /** Its one operand is its body. No two bindings of a definition have the same name. */
  | { readonly kind: 'let'; readonly bindings: readonly Binding[] }
  /** It has an operand for each param. One that is not given is a 0 without a key. */
  | { readonly kind: 'call'; readonly id: Id }
  /** By the library's function `id`, or else as money, in a `mode` such as `half-even`. */
  | { readonly kind: 'round'; readonly places: number; readonly id?: Id; readonly mode?: string }
  | { readonly kind: 'native'; readonly name: string }
  /** Its one operand, if any, is the point to interpolate at, or a column that is worked out. */
  | (TableRead & {
      readonly kind: 'query';
      readonly selects: 'first' | 'each' | 'rows' | 'interpolated';
      readonly column?: number;
      readonly conditions: readonly Condition[];
    })
  /** Its one operand, if any, is its default. `columns` are the positions of those that its result may come from. */
  | (TableRead & { readonly kind: 'lookup'; readonly columns: readonly number[]; readonly conditions: readonly Key[] });

/** An expression, without what only serves the library's templates. */
export type Term = TermBody & {
  readonly operands?: readonly Term[];
  /** The key of its steps in a trace. */
  readonly key?: string;
  /** Its `label`, or the description of a number. */
  readonly label?: string;
};

export type TermOf<Kind extends Term['kind']> = Term & { readonly kind: Kind };

interface Computed {
  /** `isGentle`: an excluded class clears only its own indexes. */
  rate: {
    readonly classes: readonly Id[];
    readonly excluded: readonly Id[];
    readonly isGentle?: boolean;
    readonly body?: Term;
  };
  /** The criteria are as they are evaluated, which may be a rewriting of those that were written. */
  class: { readonly criteria: Group; readonly valueName: string };
  function: { readonly body: Term };
  /** Of an enum: its items, with what input may call them. */
  type: { readonly words?: Item[] };
}

/** A definition of a program, with what it computes. Its name is that in results, and `uses` is what it names, in order. */
export type ResolvedOf<Kind extends DefinitionKind> = {
  [K in Kind]: DefinitionOf<K> & { readonly uses: readonly Id[] } & (K extends keyof Computed ? Computed[K] : unknown);
}[Kind];

export type Resolved = ResolvedOf<DefinitionKind>;

/** The terms directly inside one, in reading order. */
export function termsIn(term: Term): readonly Term[] {
  const operands = term.operands ?? [];
  if (term.kind === 'cases') return term.cases.flatMap(({ guards, value }) => [...guards, value]);
  if (term.kind === 'let') return [...term.bindings.map(({ value }) => value), ...operands];
  return 'conditions' in term
    ? [...term.conditions.flatMap(({ values }): readonly Term[] => values), ...operands]
    : operands;
}

/** A term and all those inside it, in reading order. */
export function allTerms(term: Term, found: Term[] = []): Term[] {
  found.push(term);
  for (const part of termsIn(term)) allTerms(part, found);
  return found;
}
