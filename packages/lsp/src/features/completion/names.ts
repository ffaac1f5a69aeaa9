// The names that a package can write, or could after one more import.
import type { Definition, Package, Slot } from '@tame/compiler';
import { getOrCreate, memoize } from '@tame/util';
import type { Snapshot } from '../../workspace/snapshot.ts';
import { importOf } from '../edits.ts';
import { isListed } from '../symbols.ts';
import { type Candidate, type Context, GROUP, type Suggestion } from './suggestion.ts';

/** The packages that would make a circle if this one imported them. */
export function importersOf(view: Package, snapshot: Snapshot): ReadonlySet<string> {
  const importers = new Set([view.path]);
  // A package comes after its imports.
  for (const other of snapshot.model.packages)
    if (other.imports().some((each) => importers.has(each.package ?? ''))) importers.add(other.path);
  return importers;
}

const visibleIn = memoize((view: Package) => new Map(view.visible().map((use) => [use.id, use.package])));
const listedIn = memoize((_: Package) => new Map<string, readonly Definition[]>());

export function withImport(specifier: string, { source, cursor }: Context): Pick<Suggestion, 'imports' | 'edits'> {
  return { imports: specifier, edits: importOf(specifier, source, cursor.sketch) };
}

/** `labelOf` gives how a definition is written here, or nothing if it does not fit. */
export function namesOf(
  kinds: readonly Definition['kind'][],
  context: Context,
  labelOf: (definition: Definition) => string | undefined = ({ name }) => name,
): Candidate[] {
  const { snapshot, view, matches } = context;
  const visible = visibleIn(view);
  const importers = importersOf(view, snapshot);
  const candidates: Candidate[] = [];
  const fits = (each: Definition): boolean => kinds.includes(each.kind) && isListed(each);
  for (const owner of snapshot.model.packages) {
    const canImport = !owner.isProgram && !importers.has(owner.path);
    for (const definition of getOrCreate(listedIn(owner), kinds.join(), () => owner.definitions().filter(fits))) {
      const { id, kind, isPrivate } = definition;
      const isTaken = visible.has(id);
      const isOurs = isTaken ? (visible.get(id) ?? owner.path) === owner.path : canImport && !isPrivate;
      const label = labelOf(definition);
      if (!isOurs || label === undefined || !matches(label)) continue;
      let group: number = owner.isLibrary ? GROUP.library : GROUP.imported;
      if (owner === view) group = GROUP.own;
      candidates.push({
        label,
        group: isTaken ? group : GROUP.unimported,
        complete: () => ({ kind, definition, ...(!isTaken && withImport(`/${owner.name}`, context)) }),
      });
    }
  }
  return candidates;
}

/** The definition of a name as the package would read it, or else one that it has yet to import. */
export function lookUp(slot: Slot, name: string | undefined, { snapshot, view }: Context): Definition | undefined {
  if (!name) return undefined;
  const use = view.resolve(slot, name);
  return use ? snapshot.definitionsOf(use, view)[0] : snapshot.model.definitionsOf({ id: name })[0];
}
