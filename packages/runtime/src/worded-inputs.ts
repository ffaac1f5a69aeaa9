// Lets the ES module take words for the params of enum types.
import type { Input } from './inputs.ts';
import { mappedInputs } from './maps.ts';
import { type Enum, valueOfText } from './words.ts';

export type WordedParams = [name: string, type: Enum][];

/** Whether a value is text, or has some within `depth` levels of lists. */
export function holdsText(value: unknown, depth: number): boolean {
  if (typeof value !== 'object') return typeof value === 'string';
  if (depth === 0 || !Array.isArray(value)) return false;
  for (let i = 0; i < value.length; i++)
    if (typeof value[i] !== 'number' && holdsText(value[i], depth - 1)) return true;
  return false;
}

function withItemValues(value: unknown, type: Enum, depth: number): unknown {
  if (typeof value === 'string') return valueOfText(type, value) ?? value;
  return depth > 0 && Array.isArray(value) ? value.map((each) => withItemValues(each, type, depth - 1)) : value;
}

/** An input that has numbers in place of its words, and leaves the given one as it is. An input map's has no words. */
export function withoutWords(input: Input, params: WordedParams): Input {
  let converted = input;
  for (const [name, type] of params) {
    const given = Reflect.get(Object(input), name);
    if (!holdsText(given, 2)) continue;
    if (converted === input) {
      if (mappedInputs.has(input)) break;
      converted = Object.create(Object(input));
    }
    Object.defineProperty(converted, name, { value: withItemValues(given, type, 2) });
  }
  return converted;
}
