// A case's values, beside the definitions.

import type { Definition, Package, Position } from '@tame/compiler';
import { isThrown } from '@tame/progtest';
import { textAt } from '../../workspace/location.ts';
import type { Snapshot } from '../../workspace/snapshot.ts';
import { placeOf } from '../definition.ts';
import { briefly } from '../describe.ts';
import { isListed, shownName } from '../symbols.ts';
import { RESULTS } from '../test-names.ts';
import type { Run } from './worker.ts';

export interface ValueInPlace {
  readonly position: Position;
  readonly label: string;
  /** More of a value that the label cuts short. */
  readonly whole: string;
}

const LONGEST_WHOLE = 2000;

export function valuesIn(snapshot: Snapshot, view: Package, { values }: Run): ValueInPlace[] {
  const source = snapshot.sourceOf(snapshot.fileOf(view));
  const nameOfValue = (definition: Definition): string | undefined => {
    if (definition.kind !== 'class') return RESULTS.includes(definition.kind) ? definition.name : undefined;
    // A class shows its value only if that has no name of its own.
    const value = view.find(definition.yields);
    return value && !isListed(value) ? value.name : undefined;
  };
  return view.definitions().flatMap((definition) => {
    const name = isListed(definition) ? nameOfValue(definition) : undefined;
    if (!source || name === undefined || !Object.hasOwn(values, name)) return [];
    const location = placeOf(definition, snapshot);
    const end = source.offset(location.end);
    const isNamed = textAt(location, source) === shownName(definition);
    return {
      position: source.position(/["']/.test(source.text.charAt(end)) ? end + 1 : end),
      label: `${isNamed ? '' : `${shownName(definition)} `}= ${briefly(values[name])}`,
      whole: briefly(values[name], LONGEST_WHOLE),
    };
  });
}

/** The outcome of a case, in a line. */
export function verdictOf({ assertions, failures }: Run): string {
  const faults = failures.map((failure) => {
    const { field, expected, result } = failure;
    return isThrown(failure) ? String(result) : `${field} is ${briefly(result)}, not ${briefly(expected)}`;
  });
  return faults.length > 0
    ? `Failed: ${faults.join('; ')}`
    : `Passed, with ${assertions} expected value${assertions === 1 ? '' : 's'}`;
}
