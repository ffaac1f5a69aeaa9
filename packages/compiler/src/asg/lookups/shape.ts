import type { KeyForm } from '@tame/runtime';

/** Where a key's type is to be found: under its name, or on the param that the key reads. Both are keys of symbols. */
export type TypeSource = { readonly type: string } | { readonly param: string } | undefined;

export interface KeyShape {
  readonly form: KeyForm;
  readonly column: string;
  /** Of a key with `from` and `to`: the column of the high ends. */
  readonly highColumn: string | undefined;
  readonly source: TypeSource;
}

/**
 * What a lookup asks of its table, in names alone. The link binds it to the table's cells, so that a package need not
 * be compiled again when they change.
 */
export interface LookupShape {
  /** Equal shapes have the same. */
  readonly id: string;
  /** The key of the table's matrix, and what the lookup calls the table. */
  readonly table: string;
  readonly tableName: string;
  readonly sheet: string | undefined;
  /** Those of the form `match` come first. */
  readonly keys: readonly KeyShape[];
  /** The column of the result, or for a grid the type of the value that chooses it. */
  readonly field: string | { readonly source: TypeSource };
  readonly resultType: string | undefined;
  readonly none: string | undefined;
}
