import type { Id } from '@tame/compiler/portable';
import { groupBy, once } from '@tame/util';
import { allIds, definitionAt, faceOf, ownerOf } from './catalogue.ts';

const users = once(() => {
  const pairs = allIds.flatMap((user) => definitionAt(user).uses.map((used) => ({ user, used })));
  return groupBy(pairs, ({ used }) => ownerOf(used));
});

function usersOf(id: Id): readonly Id[] {
  return (
    users()
      .get(ownerOf(id))
      ?.map(({ user }) => user) ?? []
  );
}

function usesOf(id: Id): readonly Id[] {
  return definitionAt(ownerOf(id)).uses;
}

/** The nearest definitions in one direction. A helper is passed through, as if what it names were named directly. */
function neighbours(start: Id, step: (id: Id) => readonly Id[]): Id[] {
  const seen = new Set([faceOf(start)]);
  for (const id of seen) {
    if (id === faceOf(start) || definitionAt(id).isHelper) for (const next of step(id)) seen.add(faceOf(next));
  }
  return [...seen].slice(1).filter((id) => !definitionAt(id).isHelper);
}

export function dependsOn(id: Id): Id[] {
  return neighbours(id, usesOf);
}

export function usedBy(id: Id): Id[] {
  return neighbours(id, usersOf);
}

/** Those that name it themselves, helpers included. */
export function directUsersOf(id: Id): Id[] {
  return [...new Set(usersOf(id))];
}

/** Whether it names a table, itself or through functions. */
export function readsTable(start: Id): boolean {
  const reached = new Set(usesOf(start));
  for (const id of reached) if (definitionAt(id).kind === 'function') for (const used of usesOf(id)) reached.add(used);
  return [...reached].some((id) => definitionAt(id).kind === 'table');
}

/** The params that can change a definition's value. */
export function paramsBehind(start: Id): Set<Id> {
  const reached = new Set([start]);
  for (const id of reached) for (const used of usesOf(id)) reached.add(used);
  return new Set([...reached].filter((id) => definitionAt(id).kind === 'param'));
}
