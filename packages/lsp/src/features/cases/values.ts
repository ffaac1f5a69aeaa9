// A case's values, beside the definitions.
import type { Definition, Package, Position } from '@tame/compiler';
import type { Snapshot } from '../../workspace/snapshot.ts';
import { placeOf } from '../definition.ts';
import { briefly } from '../describe.ts';
import { keyOfLocation } from '../mentions.ts';
import { shownName } from '../symbols.ts';
import type { Run } from './worker.ts';

export interface ValueInPlace {
  readonly position: Position;
  readonly label: string;
  /** More of a value that the label cuts short. */
  readonly whole: string;
}

const LONGEST_WHOLE = 2000;

export function valuesIn(snapshot: Snapshot, view: Package, { values }: Run): ValueInPlace[] {
  const text = snapshot.sourceOf(snapshot.fileOf(view));
  const nameOfValue = (definition: Definition): string | undefined => {
    // A class shows its value only if that has no name of its own.
    if (definition.kind === 'class') return view.find(definition.yields)?.isHelper ? definition.yields : undefined;
    return ['param', 'rate', 'generator', 'class-value'].includes(definition.kind) ? definition.name : undefined;
  };
  const shown = view.definitions().flatMap((definition) => {
    const name = definition.isHelper ? undefined : nameOfValue(definition);
    if (name === undefined || !Object.hasOwn(values, name)) return [];
    const location = placeOf(definition, snapshot);
    const [start, end] = [text?.offset(location.start), text?.offset(location.end) ?? 0];
    return {
      definition,
      value: values[name],
      location,
      end,
      isNamed: text?.text.slice(start, end) === shownName(definition),
    };
  });
  const named = new Set(shown.filter(({ isNamed }) => isNamed).map(({ location }) => keyOfLocation(location)));
  return shown.flatMap(({ definition, value, location, end, isNamed }) => {
    // The rate that `rate-each` makes up for a generator stands at the same place, and would only be noise.
    if (!isNamed && definition.name.startsWith('_') && named.has(keyOfLocation(location))) return [];
    const isQuoted = /["']/.test(text?.text[end] ?? '');
    return {
      position: { line: location.end.line, column: location.end.column + Number(isQuoted) },
      label: `${isNamed ? '' : `${shownName(definition)} `}= ${briefly(value)}`,
      whole: briefly(value, LONGEST_WHOLE),
    };
  });
}

/** The outcome of a case, in a line. */
export function verdictOf({ assertions, failures }: Run): string {
  const faults = failures.map(({ field, expected, result }) =>
    field === 'error' ? String(result) : `${field} is ${briefly(result)}, not ${briefly(expected)}`,
  );
  return faults.length > 0
    ? `Failed: ${faults.join('; ')}`
    : `Passed, with ${assertions} expected value${assertions === 1 ? '' : 's'}`;
}
