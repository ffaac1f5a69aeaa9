import type { Enum } from '@tame/runtime';
import type { Grid } from '../nir/grid.ts';
import type { Node } from '../nir/node.ts';
import type { TableFile } from '../nir/sheet.ts';
import type { Sym } from '../symbols/symbol.ts';
import type { Expr, Local, Operator } from './expression.ts';
import type { MapEntry, Worksheet } from './maps/entry.ts';

export interface Param {
  readonly kind: 'param';
  readonly symbol: Sym;
  readonly type: Sym | undefined;
  /** 0 if none is written. */
  readonly default: number;
  readonly hasDefault: boolean;
}

export interface Constant {
  readonly kind: 'const';
  readonly symbol: Sym;
  /** Absent if the element has no content. */
  readonly value: number | readonly number[] | Grid | undefined;
  /** Of the matrix that a data file stands for. */
  readonly table?: TableFile | undefined;
}

/** The items of an enum or a union, with their words. */
export interface EnumType extends Enum {
  readonly name: string;
  /** Types with the same name and items have the same. */
  readonly id: string;
}

export interface Type {
  readonly kind: 'type';
  readonly symbol: Sym;
  /** The values of its items, at any depth. A base type has none. */
  readonly values: readonly number[] | undefined;
  /** Absent for a base type, and after a mistake in its items. */
  readonly enum: EnumType | undefined;
}

export interface Func {
  readonly kind: 'func';
  readonly symbol: Sym;
  readonly params: readonly Local[];
  readonly body: Expr;
  readonly hasTailCalls: boolean;
  readonly isRecursive: boolean;
}

export interface Rate {
  readonly kind: 'rate';
  readonly symbol: Sym;
  /** The classes of `class` and of `no`. */
  readonly classes: readonly Sym[];
  readonly excluded: readonly Sym[];
  /** `no` only clears indexes of `_CMATCH_`. */
  readonly isGentle: boolean;
  readonly body: Expr | undefined;
  readonly generators: readonly Sym[];
}

export type Test =
  /** `against` tells what a cell is compared with: the comparand, its element at the cell's index, or 0 in its place. */
  | {
      readonly kind: 'compare';
      readonly operator: Operator;
      readonly comparand: Expr;
      readonly against: 'value' | 'element' | 'zero';
    }
  | { readonly kind: 'one-of'; readonly comparands: readonly Expr[] }
  | { readonly kind: 'type'; readonly type: Sym }
  /** Of a `.dat` file: the cell, padded to five digits, starts with one of these. */
  | { readonly kind: 'zip'; readonly prefixes: readonly string[] };

export interface Match {
  readonly kind: 'match';
  readonly node: Node;
  readonly subject: Sym;
  readonly test: Test;
  readonly dim: number;
}

export interface Group {
  readonly kind: 'group';
  readonly node: Node;
  readonly isAny: boolean;
  readonly members: readonly Member[];
  /** The dimension of its value. */
  readonly dim: number;
}

export type Member = Match | Group;

export interface Class {
  readonly kind: 'class';
  readonly symbol: Sym;
  /** The symbol of its value. */
  readonly value: Sym;
  /** In normal form. */
  readonly body: Group;
  /** The class value that it is a copy of. */
  readonly copyOf: Sym | undefined;
  readonly terminates: boolean;
}

export type Definition = Param | Constant | Type | Func | Rate | Class | MapEntry | Worksheet;

/** What the linker takes or leaves. */
export interface Unit {
  readonly symbol: Sym;
  /** The keys of the symbols that it names, in the order that decides evaluation. */
  readonly dependencies: readonly string[];
  /** Absent for what another unit computes: generators, class values and locals. Templates have none either. */
  readonly definition: Definition | undefined;
}
