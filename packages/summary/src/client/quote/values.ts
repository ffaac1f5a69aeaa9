// The value of a definition for the quote in the form.

import type { Id } from '@tame/compiler/portable';
import { memoize } from '@tame/util';
import type { Definition, DefinitionOf, Param } from '../../model/model.ts';
import { definitionAt, isAssertion, tablesOf, valueNameOf } from '../catalogue.ts';
import { formatNumber, formatTruth, formatValue } from '../format.ts';
import { counted } from '../words.ts';
import { currentRating } from './quote.ts';
import { rater, type Value } from './rater.ts';

export function valueAt(id: Id): Value | undefined {
  const definition = definitionAt(id);
  switch (definition.kind) {
    case 'type':
    case 'function':
      return undefined;
    case 'constant':
    case 'item':
    case 'table':
      return rater.consts[definition.name];
    default:
      return currentRating().result?.vars[valueNameOf(definition)];
  }
}

export function holds({ name }: DefinitionOf<'class'>): boolean {
  return currentRating().result?.classes[name] === true;
}

export function isYesOrNo(id: Id): boolean {
  const definition = definitionAt(id);
  if (definition.kind !== 'param') return definition.kind === 'class';
  return definition.type !== undefined && definitionAt(definition.type).name === 'boolean';
}

/** The words for some values. */
export type Choices = ReadonlyMap<Value | undefined, string>;

const choicesIn = memoize((type: Definition): Choices => {
  const choices = new Map<Value | undefined, string>();
  for (const [value, name, description] of (type.kind === 'type' && type.words) || []) {
    const words = name === 'TRUE' ? 'Yes' : name === 'FALSE' ? 'No' : description || name;
    choices.set(value, choices.has(value) ? `${choices.get(value)} / ${words}` : words);
  }
  return choices;
});

/** The values that a param's type allows. There are none if it allows any number. */
export function choicesOf({ type }: Param): Choices {
  return type === undefined ? new Map() : choicesIn(definitionAt(type));
}

/** How one cell of a definition's value is written. */
export function cellFormatOf(id: Id): (cell: number) => string {
  const definition = definitionAt(id);
  if (isAssertion(id)) return (cell) => (cell ? 'fails' : 'passes');
  if (isYesOrNo(id)) return formatTruth;
  if (definition.kind !== 'param') return formatNumber;
  const choices = choicesOf(definition);
  return (cell) => choices.get(cell) ?? formatNumber(cell);
}

/** A definition's value in one line, or nothing if it has none. */
export function describeValue(id: Id): string {
  const tables = tablesOf(id);
  if (tables.length > 0) return tables.map(({ rows }) => counted(rows.length, 'row')).join(', ');
  const value = valueAt(id);
  return value === undefined ? '' : formatValue(value, cellFormatOf(id));
}
