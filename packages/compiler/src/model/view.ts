// What tools know of a package's names. All of it is plain data.
import type { Range } from '../source/source.ts';

/** Names a definition within a program. That of a param, a constant or a rate is its name. */
export type Id = string;

/** Where a name is written. The range leaves out the marks around a template's `_name_` and a param's `@name@`. */
export interface Site {
  /** If a template was given the name, this is the argument. */
  readonly range: Range;
  /** The name is not written whole anywhere: it is made from what stands at `range`, or by the application there. */
  readonly isComposed: boolean;
}

/** Where a package applies a template. */
export interface Application {
  /** The element's name, as in `t:round`. */
  readonly tag: string;
  readonly range: Range;
}

export interface Named extends Site {
  readonly id: Id;
  /** Classes have names of their own, so one may share its name with a value. */
  readonly name: string;
  readonly description?: string;
  /** The path of its package. */
  readonly package: string;
  /** 0 for a single value, 1 for a vector and 2 for a matrix. */
  readonly dim: number;
  /** The name of its declared type, or else of its primitive one. */
  readonly type?: string;
  /** Its `sym`, in TeX. */
  readonly tex?: string;
  /** The outermost application that made it. */
  readonly application?: Application;
  /** The compiler or a template made it up for its own use, so lists leave it out. */
  readonly isHelper?: boolean;
  /** Importers do not get it. */
  readonly isPrivate?: boolean;
}

export interface DetailsByKind {
  param: { readonly default?: number };
  constant: { readonly value?: number | readonly number[] };
  /** Of the enum `parent`. */
  item: { readonly parent: Id; readonly value: number };
  /** Any constant matrix. `title` is what a query calls it. A column that has no name is empty. */
  table: { readonly title: string; readonly columns: readonly string[] };
  /** The constant that gives a column's position in the table `parent`. */
  column: { readonly parent: Id; readonly value: number };
  /** `items` at any depth, of which a base type has none, and the `members` that a union joins. */
  type: { readonly items: readonly Id[]; readonly members: readonly Id[] };
  rate: { readonly generators: readonly Id[]; readonly isPremium?: boolean };
  generator: { readonly parent: Id };
  /** `yields` is its value. An assertion is a refusal that the library made, whose name is seldom worth showing. */
  class: { readonly yields: Id; readonly terminates?: boolean; readonly isAssertion?: boolean };
  'class-value': { readonly parent: Id };
  function: { readonly params: readonly Definition[] };
  template: { readonly params: readonly Definition[] };
  /** A loop's index, a `c:let` binding or a function's param. */
  local: unknown;
  'template-param': { readonly hasDefault?: boolean };
  /** An entry's name is its destination. That of a `pass` has the same range as the use of what it passes. */
  'input-entry': unknown;
  'return-entry': unknown;
}

export type DefinitionKind = keyof DetailsByKind;
export type Details<Kind extends DefinitionKind = DefinitionKind> = {
  [K in Kind]: { readonly kind: K } & DetailsByKind[K];
}[Kind];
export type DefinitionOf<Kind extends DefinitionKind> = Named & Details<Kind>;
export type Definition = DefinitionOf<DefinitionKind>;

/** What a name refers to. */
export interface Target {
  readonly id: Id;
  /** The path of the package that defines it. An extern has none, nor has a name that is not visible here. */
  readonly package?: string;
}

export interface Use extends Site, Target {}

export interface Import {
  readonly specifier: string;
  readonly range: Range;
  /** The path of the package, if there is one. */
  readonly package?: string;
}

/** A part of a package, read as a document. A range is that of the whole element. */
export type Block =
  | { readonly kind: 'section'; readonly title: string; readonly range: Range; readonly blocks: readonly Block[] }
  | { readonly kind: 'prose'; readonly paragraphs: readonly string[] }
  | { readonly kind: 'element'; readonly range: Range; readonly definitions: readonly Id[] };
