import type { Value } from './value.ts';

/** The state of the call that is under way. */
export const evaluation = {
  /** What is being evaluated will be multiplied by a false guard. */
  isIdle: false,
};

/** `c:debug-to-console`. */
export function logged(value: Value): Value {
  console.log(value);
  return value;
}
