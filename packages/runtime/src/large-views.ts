// Names the values of a large rater's complete run.
import { classHolds } from './classes.ts';
import { cellsOfMask, type Mask, maskHolds } from './masks.ts';
import type { ValueName, Views } from './results.ts';
import type { Value } from './value.ts';

/** Each gives a literal with all the keys, which V8 copies whole. Adding thousands of keys takes far longer. */
export type Blanks = { [View in keyof Views]: () => Views[View] };

/** What `valueNames` says, as flat lists by the position of a value. */
export interface ValueLayout {
  blanks: Blanks;
  names: string[];
  classNames: (string | undefined)[];
  areMasks: boolean[];
  positions: Map<string, number>;
}

export function valueLayout(valueNames: ValueName[], blanks: Blanks): ValueLayout {
  const names = valueNames.map((name) => (typeof name === 'string' ? name : name[0]));
  return {
    blanks,
    names,
    classNames: valueNames.map((name) => (typeof name === 'string' ? undefined : name[1])),
    areMasks: valueNames.map((name) => typeof name !== 'string' && name[3] === 1),
    positions: new Map(names.map((name, position) => [name, position])),
  };
}

export function valueAt({ areMasks }: ValueLayout, values: Value[], position: number): Value {
  const value = values[position] as Value;
  return areMasks[position] ? cellsOfMask(value as Mask) : value;
}

export function varsOf(layout: ValueLayout, values: Value[]): Views['vars'] {
  const { names, blanks } = layout;
  const vars = blanks.vars();
  for (let i = 0; i < names.length; i++) {
    const value = valueAt(layout, values, i);
    // The blank has 0 already, but not -0.
    if (typeof value !== 'number' || value !== 0 || 1 / value < 0) vars[names[i] as string] = value;
  }
  return vars;
}

export function classesOf({ classNames, areMasks, blanks }: ValueLayout, values: Value[]): Views['classes'] {
  const classes = blanks.classes();
  for (let i = 0; i < classNames.length; i++) {
    const name = classNames[i];
    if (name === undefined) continue;
    if (areMasks[i] ? maskHolds(values[i] as Mask) : classHolds(values[i] as Value)) classes[name] = true;
  }
  return classes;
}
