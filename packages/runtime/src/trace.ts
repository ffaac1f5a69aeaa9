// What a `?debug` rater records. The command and the Summary Page both read this, and nothing else, to explain a quote.

import type { Warning } from './checks/findings.ts';
import { copied } from './copies.ts';
import { evaluation } from './evaluation.ts';
import { cellsOfMask, type Mask } from './masks.ts';
import { matrixColumn } from './natives/lists.ts';
import { positionsOf, rowsOf, type Table } from './tables.ts';
import { elementsOf, type Value } from './value.ts';

/** One evaluation of an expression, of a member of a class, or of a whole definition. */
export interface Step {
  /** An expression's `debugKey`, a definition's key, or `member`. */
  key: string;
  value: Value;
  /** In order of evaluation, in which a product's guards come first. The last part of a call is the function's body. */
  parts: Step[];
  /** Each part of a loop has the loop's key, and its index. A member has its position in its group. */
  index?: number;
  /** The positions of the rows that a query used, or that a lookup did among those of its sheet. */
  rows?: number[];
  /** Of a lookup: which of its columns of results it used. */
  column?: number;
  /** Of a lookup along a curve: gives the point of each row that fits the other keys. */
  curve?: () => [x: number, y: number][];
  /** What the checks found at it. Each check speaks once in a quote. */
  warnings?: Warning[];
  /** It was evaluated but does not count: a guard around it is false, or its index does not match. */
  isIdle?: true;
  /** The quote's functions took too many steps, and those inside this one are left out. */
  isCut?: true;
}

/** The step of each rate and class by its key, in order of evaluation. */
export type Trace = Map<string, Step>;

/** Each expression's values in turn, by its key. It leaves out what happens inside functions. */
export type DebugLog = Record<string, Value[]>;

/** What is known of a step before it ends. */
export type StepNote = (step: Step) => void;

interface Recording {
  trace: Trace;
  debug: DebugLog;
  /** The lists in `debug`, by those of the rater. */
  copies: Map<unknown, unknown>;
  /** Finished steps, and notes, that wait for the step around them. */
  waiting: (Step | StepNote)[];
  stepsInFunctions: number;
}

/** A recursion could otherwise fill the memory. */
const MOST_STEPS_IN_FUNCTIONS = 500_000;

let recording: Recording = { trace: new Map(), debug: {}, copies: new Map(), waiting: [], stepsInFunctions: 0 };

export function startTrace(): void {
  recording = { trace: new Map(), debug: {}, copies: new Map(), waiting: [], stepsInFunctions: 0 };
  evaluation.isIdle = false;
}

/** Gives a result its `debug`, and a `trace` that stays out of its JSON. */
export function attachTrace(result: { debug?: DebugLog }): void {
  result.debug = recording.debug;
  Object.defineProperty(result, 'trace', { value: recording.trace, configurable: true });
}

/** Says something of the step that is under way. */
export function noteOnStep(note: StepNote): void {
  recording.waiting.push(note);
}

export function noteWarning(warning: Warning): void {
  // The input is checked before any step starts.
  if (warning.code === 'bad-input') return;
  noteOnStep((step) => {
    step.warnings = [...(step.warnings ?? []), warning];
  });
}

export function startStep(): number {
  return recording.waiting.length;
}

function finishStep(start: number, key: string, value: Value): Step {
  const step: Step = { key, value, parts: [] };
  for (const part of recording.waiting.splice(start)) {
    if (typeof part === 'function') part(step);
    else step.parts.push(part);
  }
  if (evaluation.isIdle) step.isIdle = true;
  recording.waiting.push(step);
  return step;
}

function addToDebug(key: string, value: Value): void {
  recording.debug[key] ??= [];
  recording.debug[key].push(copied(value, recording.copies) as Value);
}

export function stepOfExpression(start: number, key: string, value: Value): Value {
  finishStep(start, key, value);
  addToDebug(key, value);
  return value;
}

/** `found` is a list of rows, or the position of one. */
export function loggedCells(found: Value, table: Table, column: number, key: string): Value {
  addToDebug(key, matrixColumn(typeof found === 'number' ? rowsOf(table).slice(found, found + 1) : found, column));
  return found;
}

function noteCut(step: Step): void {
  step.isCut = true;
}

export function stepInFunction(start: number, key: string, value: Value): Value {
  if (++recording.stepsInFunctions <= MOST_STEPS_IN_FUNCTIONS) finishStep(start, key, value);
  else {
    recording.waiting.length = start;
    if (recording.waiting.at(-1) !== noteCut) noteOnStep(noteCut);
  }
  return value;
}

export function stepAtIndex(start: number, key: string, value: Value, index: number): Value {
  finishStep(start, key, value).index = index;
  return value;
}

/** A scalar member is a condition, and a vector may be a mask. */
export function stepOfMember<V extends boolean | Value>(start: number, value: V, position: number, dim: number): V {
  stepAtIndex(
    start,
    'member',
    dim === 0 ? Number(value) : dim === 1 ? cellsOfMask(value as Mask) : (value as Value),
    position,
  );
  return value;
}

/** A definition may end several times, as a rate does with its terms and then with their total. */
export function finishDefinition(key: string, value: Value): void {
  const step = finishStep(0, key, value);
  recording.waiting.length = 0;
  const earlier = recording.trace.get(key);
  if (earlier) step.parts = earlier.parts.concat(step.parts);
  if (earlier?.warnings) step.warnings = earlier.warnings.concat(step.warnings ?? []);
  recording.trace.set(key, step);
}

function noteRows(rows: number[]): void {
  noteOnStep((step) => {
    step.rows = rows;
  });
}

export function usedRow(position: number): number {
  noteRows(position < 0 ? [] : [position]);
  return position;
}

export function usedRows(rows: Value, table: Table, most: number): Value {
  noteRows([...new Set(positionsOf(table, elementsOf(rows).slice(0, most)))]);
  return rows;
}
