import type { Ref } from '../model/model.ts';
import { allRefs, definitionAt, faceOf, ownerOf } from './catalogue.ts';

let users: Ref[][] | undefined;

function usersOf(ref: Ref): readonly Ref[] {
  if (!users) {
    users = allRefs.map(() => []);
    for (const user of allRefs) for (const used of definitionAt(user).uses) users[ownerOf(used)]?.push(user);
  }
  return users[ownerOf(ref)] ?? [];
}

function usesOf(ref: Ref): readonly Ref[] {
  return definitionAt(ownerOf(ref)).uses;
}

/** The nearest definitions in one direction. A helper is passed through, as if what it names were named directly. */
function neighbours(start: Ref, step: (ref: Ref) => readonly Ref[]): Ref[] {
  const seen = new Set([faceOf(start)]);
  for (const ref of seen) {
    if (ref === faceOf(start) || definitionAt(ref).isHelper) for (const next of step(ref)) seen.add(faceOf(next));
  }
  return [...seen].slice(1).filter((ref) => !definitionAt(ref).isHelper);
}

export function dependsOn(ref: Ref): Ref[] {
  return neighbours(ref, usesOf);
}

export function usedBy(ref: Ref): Ref[] {
  return neighbours(ref, usersOf);
}

/** Those that name it themselves, helpers included. */
export function directUsersOf(ref: Ref): Ref[] {
  return [...new Set(usersOf(ref))];
}

/** The params that can change a definition's value. */
export function paramsBehind(start: Ref): Set<Ref> {
  const reached = new Set([start]);
  for (const ref of reached) for (const used of usesOf(ref)) reached.add(used);
  return new Set([...reached].filter((ref) => definitionAt(ref).kind === 'param'));
}
