import type { Key, Operator } from '@tame/compiler/portable';
import type { Kind } from '../model/model.ts';

/** In the order of the menu. */
export const KIND_NAMES: Record<Kind, readonly [one: string, many: string]> = {
  param: ['Param', 'Params'],
  type: ['Type', 'Types'],
  item: ['Item', 'Items'],
  constant: ['Constant', 'Constants'],
  table: ['Table', 'Tables'],
  class: ['Classification', 'Classifications'],
  function: ['Function', 'Functions'],
  rate: ['Rate', 'Rates'],
  generator: ['Generator', 'Generators'],
};

export const OPERATOR_SIGNS: Record<Operator, string> = { eq: '=', ne: '≠', lt: '<', lte: '≤', gt: '>', gte: '≥' };

export const OPERATOR_WORDS: Record<Operator, string> = {
  eq: 'is',
  ne: 'is not',
  lt: 'is less than',
  lte: 'is at most',
  gt: 'is more than',
  gte: 'is at least',
};

export const KEY_WORDS: Record<Key['form'], string> = {
  match: 'fits',
  from: 'is the greatest up to',
  to: 'is the least from',
  along: 'is interpolated at',
  held: 'is interpolated, and held past its ends, at',
};

export function shapeName(dim: number): string {
  return ['scalar', 'vector', 'matrix'][dim] ?? 'matrix';
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}

/** `interpolateRows` is `interpolate rows`. */
export function spacedOut(camelCase: string): string {
  return camelCase.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}
