import { dateOf } from '@tame/compiler/cells';
import { inFigures, MOST_VALUES_IN_AN_ENTRY } from './limits.ts';

/** A value that has no meaning in a test. */
export class ValueError extends Error {}

const DATE = /^(\d\d)\/(\d\d)\/(\d{4})$/;

/** A matrix needs two levels. The bound stops a list that holds itself through an alias. */
const MAX_DEPTH = 4;

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** Replaces dates and the names of constants, through lists. */
export class ValueResolver {
  /** How many values and lists it has met, those behind each alias included. */
  count = 0;
  readonly #consts: Record<string, unknown>;

  constructor(consts: Record<string, unknown>) {
    this.#consts = consts;
  }

  /** `readWord` is asked about text that is no constant. */
  resolve(value: unknown, readWord: (text: string) => unknown, depth = 0, start = this.count): unknown {
    if (++this.count - start > MOST_VALUES_IN_AN_ENTRY)
      throw new ValueError(`this stands for more than ${inFigures(MOST_VALUES_IN_AN_ENTRY)} values`);
    if (!Array.isArray(value)) return resolveScalar(value, this.#consts, readWord);
    if (depth === MAX_DEPTH) throw new ValueError(`lists are nested more than ${MAX_DEPTH} deep`);
    return value.map((element) => this.resolve(element, readWord, depth + 1, start));
  }
}

/** Whatever passes for a number keeps its type. */
function resolveScalar(value: unknown, consts: Record<string, unknown>, readWord: (text: string) => unknown): unknown {
  if (isMapping(value)) throw new ValueError('a value cannot be a mapping: write a number, a constant or a list');
  if (typeof value === 'string' && DATE.test(value)) return secondsAtLocalMidnight(value);
  if (!Number.isNaN(Number(value))) return value;
  const name = String(value);
  if (Object.hasOwn(consts, name)) return consts[name];
  const word = readWord(name) ?? dateOf(name);
  if (word !== undefined) return word;
  const hint = /^\d+\/\d+\/\d+$/.test(name) ? ' (a date is written MM/DD/YYYY)' : '';
  throw new ValueError(`unknown constant: ${name}${hint}`);
}

/** A day past the end of its month rolls over into the next, up to the 31st. */
function secondsAtLocalMidnight(date: string): number {
  const [month = 0, day = 0, year = 0] = date.split('/').map(Number);
  if (month < 1 || month > 12 || day < 1 || day > 31)
    throw new ValueError(`impossible date: ${date} (a date is written MM/DD/YYYY)`);
  return new Date(year, month - 1, day).getTime() / 1000;
}
