import type { Definition } from '../../asg/definition.ts';
import type { Sym } from '../../symbols/symbol.ts';
import { type Code, contains, rewrite, type Slot } from './code.ts';

/** What a rater does for a value on each call: `before; target = condition ? value : otherwise; after`. */
export interface Statement {
  /** The variable that it sets. */
  readonly target: string;
  /** The values of the rater that it sets. One that sets none is run once, however many definitions have it. */
  readonly sets: readonly Sym[];
  readonly before: Code[];
  readonly condition: Condition | undefined;
  value: Code;
  readonly after: Code[];
  /** Whether its condition and value stand in a kernel, as a loop always does. */
  isOutlined: boolean;
}

export interface Condition {
  readonly test: Code;
  readonly otherwise: Code;
  /** A class that must hold for the test to pass. While it does not, no one needs what only the value reads. */
  readonly gate: Sym | undefined;
}

/** A definition as code. */
export interface Lowered {
  readonly definition: Definition;
  statements: Statement[];
  /** Of a function. */
  readonly function?: { readonly params: readonly Slot[]; body: Code };
  /** Of a rate with classes: what it makes `_CMATCH_`, for a program in which others read that. */
  readonly matchVector?: Code;
  /** The checks must know if an input lacks this param. */
  isCheckedParam?: true;
}

/** Changes a lowered definition in place. */
export type Pass = (lowered: Lowered) => void;

export function statement(target: string, sets: readonly Sym[], value: Code, condition?: Condition): Statement {
  return { target, sets, before: [], condition, value, after: [], isOutlined: false };
}

/** Rewrites all that stands for the definition's own calculations. */
export function rewriteValues(lowered: Lowered, change: (code: Code) => Code): void {
  for (const each of lowered.statements) each.value = rewrite(each.value, change);
  if (lowered.function) lowered.function.body = rewrite(lowered.function.body, change);
}

const isReport = ({ kind }: Code): boolean => kind === 'report';

/** Whether it may raise a check. */
export function reports(code: Code): boolean {
  return contains(code, isReport);
}

/** The variables that a statement reads whether or not its gate holds, with those of `also`, and the others. */
export function readsOf(
  { target, before, condition, value, after }: Statement,
  also: Code | undefined,
): { reads: string[]; gatedReads: string[] } {
  const found = also ? addReads(also, new Set()) : new Set<string>();
  for (const code of before) addReads(code, found);
  for (const code of after) addReads(code, found);
  if (condition) addReads(condition.otherwise, addReads(condition.test, found));
  if (!condition?.gate) addReads(value, found);
  found.delete(target);
  const reads = [...found];
  return { reads, gatedReads: condition?.gate ? [...addReads(value, found)].slice(reads.length) : [] };
}

export function addReads(code: Code, found: Set<string>): Set<string> {
  if (code.kind === 'variable') found.add(code.data.name);
  const { parts } = code;
  for (let i = code.kind === 'assign' ? 1 : 0; i < parts.length; i++) addReads(parts[i] as Code, found);
  return found;
}
