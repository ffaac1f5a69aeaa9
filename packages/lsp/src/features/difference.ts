// Tells whether two snapshots differ in more than their names.
import { type Definition, meaningOfCells, type Package } from '@tame/compiler';
import { pathFrom } from '@tame/node';
import { memoize } from '@tame/util';
import type { Entry, Snapshot } from '../workspace/snapshot.ts';
import { type Problem, problemsOf } from './problems.ts';
import { meaningInTest, namesInTest } from './test-names.ts';

/** A rename moves nothing to another line. */
export function newErrorOf(before: Snapshot, after: Snapshot): Problem | undefined {
  const errorsOf = (snapshot: Snapshot): Problem[] =>
    [...problemsOf(snapshot).values()].flat().filter(({ severity }) => severity === 'error');
  const keyOf = ({ code, location }: Problem): string => `${code} ${location.file}:${location.start.line}`;
  const known = new Set(errorsOf(before).map(keyOf));
  return errorsOf(after).find((error) => !known.has(keyOf(error)));
}

/** The path of a file that means something else after the definitions were renamed, if there is one. */
export function differenceOf(before: Snapshot, after: Snapshot, renamed: readonly Definition[]): string | undefined {
  for (const view of before.model.packages) {
    const other = after.model.packageAt(view.path);
    if (other !== view && (!other || meaningOf(view, before) !== meaningOf(other, after))) return view.path;
  }
  // A word in a table's cell may name an item, and stop naming it without any error.
  const readsCells = renamed.some(({ kind }) => kind === 'item');
  for (const entry of before.entries) {
    const other = after.entries.find(({ file }) => file === entry.file);
    const [old, current] = [entry.build.program, other?.build.program];
    if (readsCells && old && current && meaningOfCells(old) !== meaningOfCells(current))
      return `a table of ${pathFrom(before.settings.root, entry.file)}`;
    const test = entry.tests.find(
      (_, i) => !other || meaningOfTest(entry, i, before) !== meaningOfTest(other, i, after),
    );
    if (test) return pathFrom(before.settings.root, test.file);
  }
  return undefined;
}

const positionsIn = memoize(
  (view: Package) => new Map([...view.definitions(), ...view.locals()].map(({ id }, i) => [id, i])),
);

/** Tells definitions apart without their names. */
function addressesOf(definitions: readonly Definition[], { model }: Snapshot): string {
  return definitions
    .map(({ package: path, id }) => `${path}#${positionsIn(model.packageAt(path) as Package).get(id) ?? id}`)
    .join('|');
}

function meaningOf(view: Package, snapshot: Snapshot): string {
  const uses = view.uses().map((use) => addressesOf(snapshot.definitionsOf(use, view), snapshot));
  return [view.structure(), view.definitions().map(({ kind }) => kind), uses].join(' ');
}

function meaningOfTest(entry: Entry, position: number, snapshot: Snapshot): string {
  const source = entry.tests[position];
  return (source ? namesInTest(source) : []).map((name) => addressesOf(meaningInTest(name, entry), snapshot)).join();
}
