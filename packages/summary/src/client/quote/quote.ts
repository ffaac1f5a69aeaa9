// The quote in the form, and what the rater makes of it.
import { dateOf } from '@tame/compiler/cells';
import { type Enum, enumOf, valueOfText } from '@tame/runtime';
import { definitionAt, findName, hasDefinition } from '../catalogue.ts';
import { updateLiveParts } from '../live.ts';
import { recall, remember } from '../storage.ts';
import { type Result, rater } from './rater.ts';

/** What is kept of a test case while it is in the form. */
export interface LoadedCase {
  readonly description: string;
  readonly expect: Record<string, unknown>;
  readonly tolerance?: number | Readonly<Record<string, number>>;
  readonly allowFailures: boolean;
}

export interface Rating {
  /** After a refusal, or an error of a check, that of rating on regardless. Absent if the rater failed. */
  readonly result?: Result;
  readonly refusal?: { readonly message: string; readonly classification: string };
  readonly failure?: string;
}

const CLOCK: Record<string, (now: Date) => number> = {
  timestamp_current: (now) => Math.floor(now.getTime() / 1000),
  timestamp_year: (now) => now.getFullYear(),
  timestamp_month: (now) => now.getMonth() + 1,
  timestamp_day: (now) => now.getDate(),
};

/** Fired on `document` when the whole quote is replaced. */
export const QUOTE_LOADED = 'quote-loaded';

/** Only what was given, as it was given: the rater applies its own defaults and conversions. */
let inputs = new Map(recall<[string, unknown][]>('inputs', []));
let testCase = recall<LoadedCase | undefined>('case', undefined);
let rating: Rating | undefined;
let isUpdateDue = false;

export function inputOf(name: string): unknown {
  return inputs.get(name);
}

export function givenInputs(): Record<string, unknown> {
  return Object.fromEntries([...inputs].filter(([name]) => Object.hasOwn(rater.params, name)));
}

/** There is a form, and nothing has been filled in or loaded. */
export function isBlank(): boolean {
  return !testCase && Object.keys(givenInputs()).length === 0 && Object.keys(rater.params).length > 0;
}

export function loadedCase(): LoadedCase | undefined {
  return testCase;
}

/** A test case is rated as the test runner rates it, without the clock. */
export function followsClock(name: string): boolean {
  return !testCase && Object.hasOwn(CLOCK, name) && Object.hasOwn(rater.params, name);
}

export function setInput(name: string, value: unknown): void {
  if (value === undefined) inputs.delete(name);
  else inputs.set(name, value);
  changed();
}

export function loadQuote(data: Record<string, unknown>, from?: LoadedCase): void {
  inputs = new Map(Object.entries(data).map(([name, value]) => [name, inNumbers(value, wordsOf(name))]));
  testCase = from;
  remember('case', from);
  changed();
  document.dispatchEvent(new Event(QUOTE_LOADED));
}

/** The form holds numbers in place of words and dates. A `Date` would come back from storage as text. */
function inNumbers(value: unknown, type: Enum | undefined): unknown {
  if (Array.isArray(value)) return value.map((element) => inNumbers(element, type));
  if (typeof value === 'string') return (type && valueOfText(type, value)) ?? dateOf(value.trim()) ?? value;
  return value instanceof Date ? Number(value) : value;
}

export function valueOfWord(name: string, word: string): number | undefined {
  const type = wordsOf(name);
  return type && valueOfText(type, word);
}

function wordsOf(name: string): Enum | undefined {
  const id = findName(name);
  const typeName = id === undefined ? undefined : definitionAt(id).type;
  const type = typeName !== undefined && hasDefinition(typeName) ? definitionAt(typeName) : undefined;
  return type?.kind === 'type' && type.words ? enumOf(type.words) : undefined;
}

/** Rating waits until the keystroke has been painted, and one rating serves all the changes made by then. */
function changed(): void {
  remember('inputs', [...inputs]);
  rating = undefined;
  if (isUpdateDue) return;
  isUpdateDue = true;
  requestAnimationFrame(() =>
    setTimeout(() => {
      isUpdateDue = false;
      updateLiveParts();
    }),
  );
}

export function currentRating(): Rating {
  rating ??= rate();
  return rating;
}

function rate(): Rating {
  const input = givenInputs();
  const now = new Date();
  for (const [name, read] of Object.entries(CLOCK)) if (followsClock(name)) input[name] ??= read(now);

  let refusal: Rating['refusal'];
  try {
    try {
      return { result: rater(input, true) };
    } catch (error) {
      if (!(error instanceof Error && 'classification' in error)) throw error;
      refusal = { message: error.message, classification: String(error.classification) };
      return { refusal, result: rater(input, false) };
    }
  } catch (error) {
    const { result } = error as { result?: Result };
    return { refusal, result, failure: error instanceof Error ? error.message : String(error) };
  }
}
