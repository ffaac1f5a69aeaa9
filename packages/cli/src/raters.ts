import type { Trace } from '@tame/runtime';
import { messageOf } from './errors.ts';

export type Input = Record<string, unknown>;

/** What a check found in a quote. The place is in the rater's source, and is unknown for some built modules. */
export interface Warning {
  readonly code: string;
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
}

export interface Result {
  readonly premium: number;
  readonly vars: Record<string, unknown>;
  readonly classes: Record<string, boolean>;
  /** If the rater was built with checks. */
  readonly warnings?: readonly Warning[];
  /** If it was built for debugging. */
  readonly trace?: Trace;
}

/** What our raters and the reference's have in common. */
export interface Rater {
  (input: Input, canTerminate?: boolean): Result;
  readonly params: Record<string, { readonly depth: number; readonly type: string; readonly required?: boolean }>;
  readonly consts: Record<string, unknown>;
  readonly knownFields: Record<string, false>;
  /** `classmap` gives the name of each class's value. */
  readonly classify?: { readonly classmap?: Record<string, string> };
  /** The reference's modules and those of our first release lack it. */
  readonly read?: (result: Result, name: string) => unknown;
  fromMap(data: Input, callback: (input: Input) => void): void;
  _retmap(vars: object, callback: (output: Input) => void): void;
}

export type Rating =
  | { readonly kind: 'rated'; readonly result: Result }
  | { readonly kind: 'declined'; readonly reason: string; readonly classification: string | undefined }
  | { readonly kind: 'failed'; readonly message: string; readonly warnings?: readonly Warning[] };

interface Thrown {
  readonly name?: string;
  readonly classification?: string;
  readonly code?: string;
  readonly warnings?: readonly Warning[];
}

export function rate(rater: Rater, input: Input, canTerminate = true): Rating {
  try {
    const result = rater(input, canTerminate);
    if (Number.isFinite(result.premium)) return { kind: 'rated', result };
    return { kind: 'failed', message: `the premium comes out as ${result.premium}`, warnings: result.warnings };
  } catch (thrown) {
    // A terminating class throws a plain error, and a check one with a code. The reference names no class.
    const { name, classification, code, warnings } = thrown as Thrown;
    const message = messageOf(thrown);
    if (name !== 'Error') return { kind: 'failed', message };
    if (code !== undefined) return { kind: 'failed', message: `${code}: ${message}`, warnings };
    return { kind: 'declined', reason: message, classification };
  }
}

/** One of a result's `vars`. Naming them all costs a large rater several times as much as rating. */
export function valueIn(result: Result, name: string, { read }: Rater): unknown {
  if (read) return read(result, name);
  return Object.hasOwn(result.vars, name) ? result.vars[name] : undefined;
}

/** What the return map makes of a result. */
export function returnedOf(result: Result, rater: Rater): Input {
  const vars = rater.read ? new Proxy({}, { get: (_, name) => valueIn(result, String(name), rater) }) : result.vars;
  return outputOf(rater._retmap, vars);
}

export function placeText({ file, line }: Pick<Warning, 'file' | 'line'>): string {
  return file === undefined ? '' : `${file}:${line}`;
}

export function warningText(warning: Warning): string {
  const place = placeText(warning);
  return `${warning.code}: ${warning.message}${place && ` (${place})`}`;
}

/** The output of a map, which hands it to a callback at once. */
export function outputOf(map: (data: Input, callback: (output: Input) => void) => void, data: Input): Input {
  let output: Input = {};
  map(data, (mapped) => {
    output = mapped;
  });
  return output;
}
