import type { Term } from './model.ts';

/** The terms directly inside one. */
function partsOf(term: Term): readonly Term[] {
  const operands = term.operands ?? [];
  if (term.kind === 'cases') return term.cases.flatMap(({ guards, value }) => [...guards, value]);
  if (term.kind === 'let') return [...term.bindings.map(({ value }) => value), ...operands];
  return term.kind === 'lookup' ? [...term.conditions.flatMap(({ values }) => values), ...operands] : operands;
}

/** A term and all those inside it, in reading order. */
export function allTerms(term: Term, found: Term[] = []): Term[] {
  found.push(term);
  for (const part of partsOf(term)) allTerms(part, found);
  return found;
}
