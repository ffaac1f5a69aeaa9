import type { Sym } from '../../symbols/symbol.ts';
import type { Element } from '../../xir/element.ts';

/** The treatment that a rater gives a param. */
export interface Coercion {
  readonly default: number;
  readonly dim: number;
}

export interface FieldRead {
  readonly kind: 'field';
  /** The steps down from the source object. */
  readonly path: readonly string[];
  /** In a return map: the constant that the first step names. */
  readonly constant: Sym | undefined;
  /** A further step: a number, or a loop's index. */
  readonly index: number | { readonly loop: number } | undefined;
  /** In a translation, the last step is the position in the outermost one. */
  readonly isNested: boolean;
  readonly coercion: Coercion | undefined;
}

export interface Translation {
  readonly kind: 'translation';
  readonly field: FieldRead;
  readonly cases: ReadonlyMap<string, MapSource>;
  /** What an unmatched element becomes. Without it the element stays, as text or coerced. */
  readonly fallback: MapSource | undefined;
  readonly coercion: Coercion | undefined;
  readonly isScalar: boolean;
}

export type MapSource =
  | FieldRead
  | Translation
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'list'; readonly items: readonly MapSource[]; readonly skipsEmpty: boolean }
  /** `loop` counts the enclosing loops. */
  | {
      readonly kind: 'each';
      readonly over: FieldRead;
      readonly loop: number;
      readonly item: MapSource;
      readonly skipsEmpty: boolean;
    }
  | { readonly kind: 'join'; readonly parts: readonly MapSource[]; readonly empty: string | undefined }
  | { readonly kind: 'transform'; readonly method: 'uppercase' | 'hash'; readonly source: MapSource };

/** An entry of an input map or of a return map. The type of its symbol tells which. */
export interface MapEntry {
  readonly kind: 'map-entry';
  readonly symbol: Sym;
  readonly source: MapSource;
  /** The names that it reads, as written. */
  readonly fields: readonly string[];
  /** The files whose entry for the same destination it replaces. */
  readonly overrides: readonly string[];
}

export interface Display {
  readonly name: string;
  readonly element: Element;
  readonly always: boolean;
  readonly isCollapsed: boolean;
  /** The functions whose arguments are shown. */
  readonly expands: ReadonlySet<string>;
}

export interface Worksheet {
  readonly kind: 'worksheet';
  readonly symbol: Sym;
  readonly displays: readonly Display[];
  readonly expands: ReadonlySet<string>;
}
