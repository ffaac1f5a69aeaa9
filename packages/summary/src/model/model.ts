// What the page knows of a rater. It travels as JSON, so numbers that may not be finite are text.
import type { Operator } from '@tame/compiler';

export type { Operator };

/** A position in `Model.definitions`. */
export type Ref = number;

export interface Model {
  readonly title: string;
  /** The entry comes first. */
  readonly packages: readonly Package[];
  /** In order of evaluation. */
  readonly definitions: readonly Definition[];
  readonly yield?: Ref;
  /** Each `sym` that could be typeset. */
  readonly symbols: readonly (readonly [tex: string, math: MathTree])[];
}

export type MathTree = string | readonly [tag: string, attributes: Record<string, string>, ...children: MathTree[]];

export interface Package {
  readonly name: string;
  readonly path: string;
  readonly title?: string;
  readonly isLibrary?: true;
  /** The package as a document. */
  readonly outline: readonly Block[];
  /** What it defines and the rater does not use. */
  readonly unused: readonly string[];
}

export type Block =
  | { readonly kind: 'heading'; readonly text: string; readonly depth: number }
  | { readonly kind: 'prose'; readonly paragraphs: readonly string[] }
  | { readonly kind: 'definitions'; readonly refs: readonly Ref[] };

export interface Common {
  /** Classes have names of their own, so one may share its name with a value. */
  readonly name: string;
  readonly desc?: string;
  readonly sym?: string;
  readonly dim: number;
  /** A position in `Model.packages`. */
  readonly package: number;
  readonly line: number;
  /** The template that made it, as its package applies it. */
  readonly template?: string;
  /** The compiler or a template made it up, so lists leave it out. */
  readonly isHelper?: true;
  /** What its equation or criteria name, in that order. */
  readonly uses: readonly Ref[];
}

export interface ParamBody {
  readonly kind: 'param';
  readonly type?: Ref;
  readonly default?: string;
}

/** A scalar or a vector. Values of constants and tables are read from the rater. */
export interface ConstantBody {
  readonly kind: 'constant';
}

export interface TableBody {
  readonly kind: 'table';
  /** By position; empty where a column has no name. */
  readonly columns: readonly string[];
}

export interface ItemBody {
  readonly kind: 'item';
  readonly parent: Ref;
}

export interface TypeBody {
  readonly kind: 'type';
  /** Its items at any depth. A base type has none. */
  readonly items: readonly Ref[];
  /** The types that a union joins. */
  readonly members: readonly Ref[];
}

export interface ClassBody {
  readonly kind: 'class';
  readonly yields: string;
  readonly criteria: Group;
  readonly terminates?: true;
  /** A refusal that a template of the library made. It has a message, but seldom a name worth showing. */
  readonly isAssertion?: true;
}

export interface FunctionBody {
  readonly kind: 'function';
  readonly params: readonly { readonly name: string; readonly desc?: string; readonly dim: number }[];
  readonly body: Term;
}

export interface RateBody {
  readonly kind: 'rate';
  readonly classes: readonly Ref[];
  readonly excluded: readonly Ref[];
  /** An excluded class clears only its own indexes. */
  readonly isGentle?: true;
  readonly body?: Term;
  readonly generators: readonly Ref[];
  /** The generator that it goes by, if no one named its total. */
  readonly alias?: Ref;
}

export interface GeneratorBody {
  readonly kind: 'generator';
  readonly parent: Ref;
}

export type Body =
  ParamBody | ConstantBody | TableBody | ItemBody | TypeBody | ClassBody | FunctionBody | RateBody | GeneratorBody;

export type Definition = Common & Body;
export type DefinitionOf<Kind extends Body['kind']> = Extract<Definition, { kind: Kind }>;

export interface Group {
  readonly kind: 'any' | 'all';
  readonly members: readonly Criterion[];
}

export type Match = { readonly subject: Ref } & (
  | { readonly kind: 'compare'; readonly operator: Operator; readonly value: Term }
  | { readonly kind: 'one-of'; readonly values: readonly Term[] }
  | { readonly kind: 'in-type'; readonly type: Ref }
  | { readonly kind: 'zip'; readonly prefixes: readonly string[] }
);

export type Criterion = Group | Match;

export interface Condition {
  readonly column: number;
  readonly operator: Operator;
  readonly values: readonly Term[];
}

export interface Binding {
  readonly name: string;
  readonly desc?: string;
  readonly value: Term;
}

export interface Case {
  readonly label?: string;
  /** None for "otherwise". */
  readonly guards: readonly Term[];
  readonly value: Term;
}

export type TermBody =
  | { readonly kind: 'number'; readonly text: string }
  /** The operands of these three are their indexes. `applies` is the vector of where a rate's classes match. */
  | { readonly kind: 'name'; readonly ref: Ref }
  | { readonly kind: 'local'; readonly name: string }
  | { readonly kind: 'applies' }
  | { readonly kind: 'sum' | 'product' | 'dot' | 'vector' | 'quotient' | 'power' | 'cons' }
  | { readonly kind: 'ceil' | 'floor' | 'car' | 'cdr' | 'length' | 'log' }
  | { readonly kind: 'compare'; readonly operator: Operator }
  | {
      readonly kind: 'loop';
      readonly operator: 'sum' | 'product';
      readonly over: Term;
      readonly index: string;
      readonly generator?: Ref;
    }
  | { readonly kind: 'cases'; readonly cases: readonly Case[] }
  /** Its one operand is its body. No two bindings of a definition have the same name. */
  | { readonly kind: 'let'; readonly bindings: readonly Binding[] }
  | { readonly kind: 'call'; readonly ref: Ref }
  | { readonly kind: 'round'; readonly ref: Ref; readonly places: number }
  | { readonly kind: 'native'; readonly name: string }
  /** A query of a table. Its one operand, if any, is the point to interpolate at, or a column that is worked out. */
  | {
      readonly kind: 'lookup';
      readonly table: Ref;
      readonly selects: 'first' | 'each' | 'rows' | 'interpolated';
      readonly column?: number;
      readonly conditions: readonly Condition[];
    };

/** An expression, as it is shown. */
export type Term = TermBody & {
  readonly operands?: readonly Term[];
  /** Its key in the rater's `debug`. Only the terms of rates have one. */
  readonly key?: string;
  /** Its `label`, or the description of a number. */
  readonly label?: string;
};

export type TermOf<Kind extends Term['kind']> = Extract<Term, { kind: Kind }>;
