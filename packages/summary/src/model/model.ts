// What the page is given: the compiler's view of the linked definitions, and what is needed to display them.
import type { Id, ResolvedOf } from '@tame/compiler/portable';

export interface PageData {
  readonly title: string;
  /** The entry comes first. */
  readonly packages: readonly Package[];
  /** In order of evaluation. */
  readonly definitions: readonly Definition[];
  readonly tables: readonly Table[];
  readonly premium?: Id;
  /** Each `sym` that could be typeset. */
  readonly symbols: readonly (readonly [tex: string, math: MathTree])[];
}

/** What queries read of a table, or what lookups read of one of its sheets. */
export interface Table {
  readonly id: string;
  readonly table: Id;
  readonly file: string;
  readonly sheet?: string;
  readonly columns: readonly string[];
  /** In written order. One that is 0 reads just as the rater's numbers do. */
  readonly rows: readonly (readonly string[] | 0)[];
  /** The line of each row, or of the first if the others follow it. */
  readonly lines: number | readonly number[];
  /** The row of each position in a trace, unless they are the same. */
  readonly positions?: readonly number[];
  readonly unreachable: readonly number[];
  readonly unreachableColumns?: readonly number[];
}

export type MathTree = string | readonly [tag: string, attributes: Record<string, string>, ...children: MathTree[]];

export interface Package {
  readonly name: string;
  readonly path: string;
  readonly title?: string;
  readonly isLibrary?: boolean;
  /** The package as a document. */
  readonly outline: readonly Block[];
  /** What it defines and the rater does not use. */
  readonly unused: readonly string[];
}

export type Block =
  | { readonly kind: 'heading'; readonly text: string; readonly depth: number }
  | { readonly kind: 'prose'; readonly paragraphs: readonly string[] }
  /** `section` is the title of the innermost section around them. */
  | { readonly kind: 'definitions'; readonly ids: readonly Id[]; readonly section?: string };

export const SHOWN_KINDS = [
  'param',
  'type',
  'item',
  'constant',
  'table',
  'class',
  'function',
  'rate',
  'generator',
] as const;

export type Kind = (typeof SHOWN_KINDS)[number];

/** The values of constants are read from the rater, and the items of a type from its `words`. */
export type DefinitionOf<K extends Kind> = Omit<
  ResolvedOf<K>,
  'range' | 'isComposed' | 'application' | 'package' | 'value' | 'items'
> & {
  /** A position in `packages`. */
  readonly package: number;
  readonly line: number;
  /** The template that made it, as its package applies it. */
  readonly template?: string;
  /** Of a rate whose total no one named: the generator that it goes by. */
  readonly alias?: Id;
};

export type Definition = { [K in Kind]: DefinitionOf<K> }[Kind];

export type Param = DefinitionOf<'param'>;
