import type { Warning } from './checks/findings.ts';
import type { DebugLog } from './trace.ts';
import type { Value } from './value.ts';

/** The name of a value in `vars`. A class's value has the class's name and description beside it. */
export type ValueName = string | [yields: string, as: string, desc: string, isMask?: 1];

export interface Views {
  vars: Record<string, Value>;
  classes: Record<string, boolean>;
}

export interface RaterResult extends Views {
  premium: number;
  debug?: DebugLog;
  warnings?: Warning[];
}

export function premiumOf(total: number): number {
  return Math.round(total * 100) / 100;
}

/** Sets an own property, even one named `__proto__`. */
export function setOwn(target: object, name: string, value: unknown): void {
  if (name === '__proto__')
    Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
  else (target as Record<string, unknown>)[name] = value;
}

/** `rater.read`. */
export type ReadValue = (result: RaterResult, name: string) => Value | undefined;

export function readEagerly({ vars }: RaterResult, name: string): Value | undefined {
  return Object.hasOwn(vars, name) ? vars[name] : undefined;
}

export function shareClasses(output: Record<string, unknown>, { classes }: RaterResult): void {
  output.__classes = classes;
}
