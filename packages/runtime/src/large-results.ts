// The premium of a large rater needs only part of its values, and naming thousands of them costs more than rating.
// So the others are worked out when one is first read, and `vars` and `classes` are each made when they are.
import { type Blanks, classesOf, type ValueLayout, valueAt, valueLayout, varsOf } from './large-views.ts';
import { type RaterResult, readEagerly, type ValueName, type Views } from './results.ts';
import type { Value } from './value.ts';

/** Runs the lines on coerced params. Only if `isComplete` does it run them all, and give their values in batches. */
type RunChunks = (given: unknown[], canTerminate: unknown, isComplete: boolean) => Value[][];

export interface LargeRater {
  runChunks: RunChunks;
  names: ValueName[];
  blanks: Blanks;
  /** Made when a value is first read. */
  layout: ValueLayout | undefined;
  /** A host that read values since the last call will most likely do so again, and then one complete run is cheaper. */
  wasRead: boolean;
}

/** One call. */
export interface LargeRun extends Partial<Views> {
  rater: LargeRater;
  given: unknown[];
  /** In the order of the names. */
  values: Value[] | undefined;
}

export function largeRaterOf(runChunks: RunChunks, names: ValueName[], blanks: Blanks): LargeRater {
  return { runChunks, names, blanks, layout: undefined, wasRead: false };
}

/** Unoptimised code fills an array literal an element at a time, but hands over its arguments at once. */
export function batchOf(...values: Value[]): Value[] {
  return values;
}

function joinedBatches(batches: Value[][]): Value[] {
  return ([] as Value[]).concat(...batches);
}

export function runLarge(rater: LargeRater, given: unknown[], canTerminate: unknown, mustComplete: boolean): LargeRun {
  const isComplete = mustComplete || rater.wasRead;
  rater.wasRead = false;
  const batches = rater.runChunks(given, canTerminate, isComplete);
  return { rater, given, values: isComplete ? joinedBatches(batches) : undefined, vars: undefined, classes: undefined };
}

function valuesOfRun(run: LargeRun): Value[] {
  run.rater.wasRead = true;
  run.values ??= joinedBatches(run.rater.runChunks(run.given, false, true));
  return run.values;
}

function layoutOfRun({ rater }: LargeRun): ValueLayout {
  rater.layout ??= valueLayout(rater.names, rater.blanks);
  return rater.layout;
}

const RUN = /* @__PURE__ */ Symbol('run');

type Lazy = { [RUN]: LargeRun };

function viewAccessor<View extends keyof Views>(
  key: string,
  view: View,
  make: (layout: ValueLayout, values: Value[]) => Views[View],
): PropertyDescriptor {
  return {
    get(this: Lazy) {
      const run: Partial<Views> = this[RUN];
      run[view] ??= make(layoutOfRun(this[RUN]), valuesOfRun(this[RUN]));
      return run[view];
    },
    set(this: Lazy, value: unknown) {
      Object.defineProperty(this, key, { value, writable: true });
    },
    enumerable: true,
    configurable: true,
  };
}

// All results share these. V8 keeps accessors in old space, where closures would hold every call's values alive.
const VIEW_ACCESSORS = {
  vars: /* @__PURE__ */ viewAccessor('vars', 'vars', varsOf),
  classes: /* @__PURE__ */ viewAccessor('classes', 'classes', classesOf),
};

const MAPPED_CLASSES = /* @__PURE__ */ viewAccessor('__classes', 'classes', classesOf);

export function lazyResult(premium: number, run: LargeRun): RaterResult {
  return Object.defineProperties(
    Object.defineProperty({ premium }, RUN, { value: run }),
    VIEW_ACCESSORS,
  ) as RaterResult;
}

/** Gives the result of a mapped call its `__classes`. */
export function shareLazyClasses(output: object, result: RaterResult): void {
  Object.defineProperty(output, RUN, { value: (result as RaterResult & Lazy)[RUN] });
  Object.defineProperty(output, '__classes', MAPPED_CLASSES);
}

/** One of `vars`, without making the others. */
export function readLazily(result: RaterResult, name: string): Value | undefined {
  const run = (result as Partial<Lazy>)[RUN];
  if (!run || run.vars) return readEagerly(result, name);
  const layout = layoutOfRun(run);
  const position = layout.positions.get(name);
  return position === undefined ? undefined : valueAt(layout, valuesOfRun(run), position);
}
