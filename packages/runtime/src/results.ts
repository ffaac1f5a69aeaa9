import type { Warning } from './checks/findings.ts';
import { classHolds } from './classes.ts';
import type { DebugLog } from './trace.ts';
import type { Value } from './value.ts';

/** The name of a value in `vars`. A class's value has the class's name and description beside it. */
export type ValueName = string | [yields: string, as: string, desc: string];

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

export function viewsOf(names: ValueName[], batches: Value[][]): Views {
  const views: Views = { vars: {}, classes: {} };
  let i = 0;
  for (const batch of batches) {
    for (const value of batch) {
      const name = names[i++] as ValueName;
      setOwn(views.vars, typeof name === 'string' ? name : name[0], value);
      if (typeof name !== 'string') setOwn(views.classes, name[1], classHolds(value));
    }
  }
  return views;
}

const VIEWS = /* @__PURE__ */ Symbol('views');

type LazyResult = { [VIEWS]: () => Views };

function viewAccessor(name: keyof Views): PropertyDescriptor {
  return {
    get(this: LazyResult) {
      return this[VIEWS]()[name];
    },
    set(this: LazyResult, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true });
    },
    enumerable: true,
    configurable: true,
  };
}

// All results share these. V8 keeps accessors in old space, where closures would hold every call's values alive.
const VIEW_ACCESSORS = { vars: /* @__PURE__ */ viewAccessor('vars'), classes: /* @__PURE__ */ viewAccessor('classes') };

/** Runs a large rater's statements on its coerced params. Only if `isComplete` does it run them all, and give their values. */
export type Run = (given: unknown[], canTerminate: unknown, isComplete: boolean) => Value[][];

/**
 * The result of a large rater. The premium needs only part of the values, and naming thousands of them costs more
 * than rating. So all are worked out from the same params when `vars` or `classes` is first read.
 */
export function lazyResult(premium: number, names: ValueName[], run: Run, given: unknown[]): RaterResult {
  let views: Views | undefined;
  const named = (): Views => {
    views ??= viewsOf(names, run(given, false, true));
    return views;
  };
  return Object.defineProperties(
    Object.defineProperty({ premium }, VIEWS, { value: named }),
    VIEW_ACCESSORS,
  ) as RaterResult;
}
