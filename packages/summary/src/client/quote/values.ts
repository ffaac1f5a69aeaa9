// The value of a definition for the quote in the form.
import type { DefinitionOf, Ref } from '../../model/model.ts';
import { definitionAt, isAssertion } from '../catalogue.ts';
import { formatNumber, formatTruth, formatValue } from '../format.ts';
import { counted } from '../words.ts';
import { currentRating } from './quote.ts';
import { rater, type Value } from './rater.ts';

export function valueAt(ref: Ref): Value | undefined {
  const definition = definitionAt(ref);
  switch (definition.kind) {
    case 'type':
    case 'function':
      return undefined;
    case 'constant':
    case 'item':
    case 'table':
      return rater.consts[definition.name];
    default:
      return currentRating().result?.vars[definition.kind === 'class' ? definition.yields : definition.name];
  }
}

export function rowsAt(table: Ref): Value[][] {
  const rows = valueAt(table);
  return Array.isArray(rows) ? (rows as Value[][]) : [];
}

export function holds({ name }: DefinitionOf<'class'>): boolean {
  return currentRating().result?.classes[name] === true;
}

export function isYesOrNo(ref: Ref): boolean {
  const definition = definitionAt(ref);
  if (definition.kind !== 'param') return definition.kind === 'class';
  return definition.type !== undefined && definitionAt(definition.type).name === 'boolean';
}

const choicesByType = new Map<Ref, Map<Value | undefined, string>>();

/** The values that a param's type allows, in words. There are none if it allows any number. */
export function choicesOf({ type }: DefinitionOf<'param'>): ReadonlyMap<Value | undefined, string> {
  if (type === undefined) return new Map();
  let choices = choicesByType.get(type);
  if (!choices) {
    choices = new Map();
    const definition = definitionAt(type);
    for (const item of definition.kind === 'type' ? definition.items : []) {
      const value = valueAt(item);
      const { desc, name } = definitionAt(item);
      const words = name === 'TRUE' ? 'Yes' : name === 'FALSE' ? 'No' : (desc ?? name);
      choices.set(value, choices.has(value) ? `${choices.get(value)} / ${words}` : words);
    }
    choicesByType.set(type, choices);
  }
  return choices;
}

/** How one cell of a definition's value is written. */
export function cellFormatOf(ref: Ref): (cell: number) => string {
  const definition = definitionAt(ref);
  if (isAssertion(ref)) return (cell) => (cell ? 'fails' : 'passes');
  if (isYesOrNo(ref)) return formatTruth;
  if (definition.kind !== 'param') return formatNumber;
  const choices = choicesOf(definition);
  return (cell) => choices.get(cell) ?? formatNumber(cell);
}

/** A definition's value in one line, or nothing if it has none. */
export function describeValue(ref: Ref): string {
  if (definitionAt(ref).kind === 'table') return counted(rowsAt(ref).length, 'row');
  const value = valueAt(ref);
  return value === undefined ? '' : formatValue(value, cellFormatOf(ref));
}
