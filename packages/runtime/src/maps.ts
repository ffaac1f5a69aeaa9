import { type Input, inheritedInput, isList, matrixParam } from './inputs.ts';
import { sha256Word } from './sha256.ts';

/** What input maps have made. It is text that is meant to be coerced, as in the reference. */
export const mappedInputs = /* @__PURE__ */ new WeakSet<Input>();

export function markedAsMapped(output: Input): Input {
  mappedInputs.add(output);
  return output;
}

/** Walks down from the source object. A step that is missing counts as an empty object. */
export function fieldAt(source: unknown, path: (string | number)[]): unknown {
  const field = path.reduce((parent, step) => inheritedInput(Object(parent || {}) as Input, String(step)), source);
  return isList(field) && !Array.isArray(field) ? Array.from(field) : field;
}

/** The map's own treatment of a matrix differs from the rater's in that an empty list gives a flat default. */
export function mappedMatrix(value: unknown, fallback: number): unknown[] {
  return Array.isArray(value) && value.length === 0 ? [fallback] : matrixParam(value, fallback);
}

export function translated(value: unknown, translate: (key: string, position: number) => unknown): unknown[] {
  const elements: unknown[] = Array.isArray(value) ? value : [value === undefined ? '' : value];
  return Array.from(elements, (element, position) => translate(String(element), position));
}

export function mappedEach(list: unknown, item: (index: number) => unknown): unknown[] {
  return Array.from({ length: (list as unknown[] | undefined)?.length ?? 0 }, (_, index) => item(index));
}

export function withoutEmpty(items: unknown[]): unknown[] {
  return items.filter((item) => item && item !== '0');
}

export function textOr(value: unknown, fallback: string): unknown {
  return value === '' ? fallback : value;
}

export function uppercased(value: unknown): unknown {
  return Array.isArray(value) ? Array.from(value, uppercased) : String(value).toUpperCase();
}

export function hashed(value: unknown): unknown {
  return Array.isArray(value) ? Array.from(value, hashed) : sha256Word(String(value));
}
