// What the quote's trace says of a rate, a function or a table.
import {
  allEvaluations,
  type Contents,
  type Evaluation,
  evaluationOf,
  type Id,
  keyOfWarning,
  ownersOfWarnings,
  type Term,
  type TermOf,
} from '@tame/compiler/portable';
import type { Warning } from '@tame/runtime';
import { getOrCreate } from '@tame/util';
import { definitionAt } from '../catalogue.ts';
import { directUsersOf } from '../dependencies.ts';
import { currentRating } from './quote.ts';

/** Stands for the index of what is evaluated outside any loop. */
export const OUTSIDE = -1;

/** An evaluation, with the index of the outermost loop around it. */
export type Visit = Evaluation & Contents & { readonly index?: number };
export type TableRead = Visit & { readonly term: TermOf<'query' | 'lookup'> };

function bodyOf(id: Id): Term | undefined {
  const definition = definitionAt(id);
  return 'body' in definition ? definition.body : undefined;
}

const staysOut = (): undefined => undefined;

function visitsOf(rate: Id, entersFunctions: boolean): Visit[] {
  const top = evaluationOf(bodyOf(rate), currentRating().result?.trace.get(rate));
  return top ? [...allEvaluations(top, entersFunctions ? bodyOf : staysOut)] : [];
}

/** The rates that name a definition, themselves or through functions. */
function ratesReaching(id: Id): Id[] {
  const reached = new Set(directUsersOf(id));
  for (const user of reached)
    if (definitionAt(user).kind === 'function') for (const next of directUsersOf(user)) reached.add(next);
  return [...reached].filter((user) => definitionAt(user).kind === 'rate');
}

const isTableRead = (visit: Visit): visit is TableRead => 'conditions' in visit.term && !visit.step.isIdle;

/** The queries and lookups that count towards a rate, those in its functions included. */
export function readsBy(rate: Id): TableRead[] {
  return visitsOf(rate, true).filter(isTableRead);
}

export function readsOf(table: Id): TableRead[] {
  return ratesReaching(table)
    .flatMap(readsBy)
    .filter(({ term }) => term.table === table);
}

/** The values of a definition's terms, in columns: a rate's indexes, or the calls of a function. */
export interface ValueColumns {
  readonly width: number;
  titleOf(column: number): { text: string; caller?: Id };
  /** None if it was not evaluated there, and several if it stands in an inner loop. */
  at(term: Term, column: number): readonly Visit[];
  has(term: Term): boolean;
}

export function columnsOfRate(rate: Id): ValueColumns {
  const byTerm = new Map<Term, Map<number, Visit[]>>();
  let width = 0;
  for (const visit of visitsOf(rate, false)) {
    width = Math.max(width, (visit.index ?? OUTSIDE) + 1);
    if (visit.step.index === undefined)
      getOrCreate(
        getOrCreate(byTerm, visit.term, () => new Map()),
        visit.index ?? OUTSIDE,
        () => [],
      ).push(visit);
  }
  return {
    width,
    titleOf: (index) => ({ text: `Index ${index}` }),
    at: (term, index) => byTerm.get(term)?.get(index) ?? [],
    has: (term) => byTerm.has(term),
  };
}

export function columnsOfFunction(id: Id): ValueColumns {
  const body = bodyOf(id);
  const calls = ratesReaching(id).flatMap((caller) =>
    visitsOf(caller, true).flatMap((visit) =>
      visit.term === body && visit.step.index === undefined ? { visit, caller } : [],
    ),
  );
  const visits = new Map<number, Visit[]>();
  const visitsIn = (call: number): Visit[] =>
    getOrCreate(visits, call, () => (calls[call] ? [...allEvaluations(calls[call].visit, staysOut)] : []));
  return {
    width: calls.length,
    titleOf: (call) => ({ text: `Call ${call + 1}`, caller: calls[call]?.caller }),
    at: (term, call) => visitsIn(call).filter((visit) => visit.term === term && visit.step.index === undefined),
    has: () => true,
  };
}

/** The quote's warnings, each with the first rate or class in which it arose. */
export function locatedWarnings(): { warning: Warning; owner: Id | undefined }[] {
  const { result } = currentRating();
  if (!result?.warnings?.length) return [];
  const owners = ownersOfWarnings(result.trace);
  return result.warnings.map((warning) => ({ warning, owner: owners.get(keyOfWarning(warning)) }));
}
