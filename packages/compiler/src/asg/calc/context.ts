import type { Sym } from '../../symbols/symbol.ts';
import type { Expr, Local } from '../expression.ts';
import type { Scope } from '../scope.ts';

/** The definition that expressions are being built for. */
export interface Owner {
  readonly scope: Scope;
  readonly symbol: Sym;
  /** The keys of what it names, in order of first mention. */
  readonly dependencies: Set<string>;
  /** For a rate: whether it sets `_CMATCH_`, and whether that is sure to be empty. */
  readonly predicates?: 'none' | 'scalar' | 'indexed';
  /** For a function: its params, and whether a guided tail call was met. */
  readonly params?: readonly Local[];
  hasTailCalls?: boolean;
}

/** A local and those that it hides. */
export interface Locals {
  readonly local: Local;
  /** The symbol that stands for it in object files. Loop indexes have none. */
  readonly key: string | undefined;
  readonly dtype: string | undefined;
  readonly outer: Locals | undefined;
}

/** Where a read stands, as far as it decides which shapes are allowed. */
export const WITHIN = {
  /** A call, a dot product, a match or a function: anything goes. */
  unchecked: 1,
  /** A `c:value` that has `set`. */
  vectorBinding: 2,
  /** A `c:let`, `c:length-of` or `c:cons`. */
  listOperation: 4,
} as const;

/** Collects the operands of a dot product. Locals bound inside it are out of their reach. */
export interface DotOperands {
  readonly operands: Expr[];
  readonly locals: Locals | undefined;
}

export interface Context {
  readonly owner: Owner;
  readonly locals: Locals | undefined;
  /** A union of `WITHIN` flags. */
  readonly within: number;
  readonly dot: DotOperands | undefined;
}

/** What an expression directly is to its parent. */
export type Position = 'operand' | 'argument' | 'measured' | 'tail';

export function startContext(owner: Owner, within = 0, locals?: Locals): Context {
  return { owner, locals, within, dot: undefined };
}

export function inside(context: Context, flag: number): Context {
  const { owner, locals, within, dot } = context;
  return within & flag ? context : { owner, locals, within: within | flag, dot };
}

export function withLocal(
  { owner, locals, within, dot }: Context,
  local: Local,
  key?: string,
  dtype?: string,
): Context {
  return { owner, locals: { local, key, dtype, outer: locals }, within, dot };
}

export function findLocal(locals: Locals | undefined, name: string): Locals | undefined {
  let found = locals;
  while (found && found.local.name !== name) found = found.outer;
  return found;
}

export function localNames(locals: Locals | undefined): string[] {
  const names: string[] = [];
  for (let found = locals; found; found = found.outer) names.push(found.local.name);
  return names;
}
