import type { Definition, Position } from '@tame/compiler';
import { distinctBy } from '@tame/util';
import { covers, keyOfLocation, type Location } from '../workspace/location.ts';
import type { Snapshot } from '../workspace/snapshot.ts';
import { mentionAt } from './mentions.ts';
import { elementsOf } from './symbols.ts';

export interface Jump {
  /** What was asked about. */
  readonly from: Location;
  readonly to: readonly Location[];
}

const START: Position = { line: 1, column: 1 };

export function definitionAt(snapshot: Snapshot, file: string, position: Position): Jump | undefined {
  const analysed = snapshot.analysedPosition(file, position);
  const imports = snapshot.packageIn(file)?.imports() ?? [];
  const found = analysed && file.endsWith('.xml') ? imports.find(({ range }) => covers(range, analysed)) : undefined;
  const imported = found?.package && snapshot.model.packageAt(found.package);
  if (imported)
    return { from: snapshot.locate(found.range), to: [{ file: snapshot.fileOf(imported), start: START, end: START }] };

  const mention = mentionAt(snapshot, file, position);
  const places = mention?.targets.map((target) => placeOf(target, snapshot)) ?? [];
  return mention && { from: mention.location, to: distinctBy(places, keyOfLocation) };
}

/** A name that a template made leads to the application: to the argument, if the name was given there. */
export function placeOf({ range, application, package: path }: Definition, snapshot: Snapshot): Location {
  const view = snapshot.model.packageAt(path);
  if (!application || !view || !range.file.endsWith('.xml')) return snapshot.locate(range);
  const isGiven =
    range.file === path &&
    elementsOf(view).some((each) => covers(each.range, application.range) && covers(each.range, range));
  return snapshot.locate(isGiven ? range : application.range);
}
