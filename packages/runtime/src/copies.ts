// A rater hands out copies of its constants, so that sorting one changes no later premium.
import { setOwn } from './results.ts';

/** `known` holds the copies made so far, for lists that come up many times. */
export function copied(value: unknown, known?: Map<unknown, unknown>): unknown {
  if (!Array.isArray(value)) return value;
  const copy = known?.get(value) ?? value.map((element) => copied(element, known));
  known?.set(value, copy);
  return copy;
}

/** `consts`. What is worked out when read, as a table is unpacked, is also copied only then. */
export function ownCopies(constants: Record<string, unknown>): Record<string, unknown> {
  const copies = {};
  const known = new Map<unknown, unknown>();
  for (const [name, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(constants))) {
    if (get)
      Object.defineProperty(copies, name, { get: () => copied(get(), known), enumerable: true, configurable: true });
    else setOwn(copies, name, copied(value));
  }
  return copies;
}
