// Reads what a quote exercised from its trace. It needs no view, so it runs in any thread.
import type { Step } from '@tame/runtime';
import type { Rating } from '../raters.ts';

/** Numbers for the things to exercise, by their keys in a trace. */
export interface Probes {
  readonly classes: ReadonlyMap<string, { readonly name: string; readonly holds: number; readonly fails: number }>;
  readonly rates: ReadonlyMap<string, number>;
  /** By the key of the case's value. */
  readonly cases: ReadonlyMap<string, number>;
  /** For each query and lookup, by the position of the row. */
  readonly rows: ReadonlyMap<string, readonly number[]>;
}

/** Each probe that a quote hit, once. A declined quote exercises only the class that declines it. */
export function hitsOf(rating: Rating, { classes, rates, cases, rows }: Probes): number[] {
  if (rating.kind === 'failed') return [];
  if (rating.kind === 'declined')
    return [...classes.values()].flatMap(({ name, holds }) => (name === rating.classification ? holds : []));

  const hits = new Set<number | undefined>();
  const stack: [step: Step, table?: readonly number[]][] = [];
  for (const [id, step] of rating.result.trace ?? []) {
    const cells = classes.has(id) ? [step.value].flat(2) : [];
    if (cells.includes(1)) hits.add(classes.get(id)?.holds);
    if (cells.includes(0) || cells.length === 0) hits.add(classes.get(id)?.fails);
    if (step.value !== 0) hits.add(rates.get(id));
    stack.push([step]);
  }
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [step, outer] = next;
    if (step.isIdle) continue;
    hits.add(cases.get(step.key));
    // With a project's own library, the rows are those of a step inside the query's.
    const table = rows.get(step.key) ?? outer;
    for (const position of step.rows ?? []) hits.add(table?.[position]);
    for (const part of step.parts) stack.push([part, table]);
  }
  return [...hits].filter((hit) => hit !== undefined);
}
