import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { emitModule, memoize, type Program } from '@tame/compiler';
import { messageOf, UserError } from './errors.ts';
import { readBytes } from './io/files.ts';
import { didYouMean } from './words.ts';
import type { Workspace } from './workspace.ts';

export type Input = Record<string, unknown>;

export interface Result {
  readonly premium: number;
  readonly vars: Record<string, unknown>;
  readonly classes: Record<string, boolean>;
}

/** What our raters and the reference's have in common. */
export interface Rater {
  (input: Input, canTerminate?: boolean): Result;
  readonly params: Record<string, { readonly depth: number; readonly type: string }>;
  readonly consts: Record<string, unknown>;
  readonly knownFields: Record<string, false>;
  fromMap(data: Input, callback: (input: Input) => void): void;
  _retmap(vars: object, callback: (output: Input) => void): void;
}

interface Issue {
  readonly message: string;
  readonly path?: readonly (string | number)[];
}

export interface RaterModule {
  readonly rater: Rater;
  /** Only our ES modules have one. */
  readonly schema?: { readonly '~standard': { validate(input: unknown): { issues?: Issue[] } } };
}

export function isModuleFile(file: string): boolean {
  return /\.[cm]?js$/.test(file);
}

export function importCode<Exports = RaterModule>(code: string): Promise<Exports> {
  return import(/* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
}

export function loadProgram(program: Program): Promise<RaterModule> {
  return importCode(emitModule(program).code);
}

/** The rater of a package, or of a module that is already built. */
export async function loadRater(workspace: Workspace, file: string): Promise<RaterModule> {
  if (!isModuleFile(file)) return loadProgram(await workspace.link(file));
  const code = readBytes(file, workspace.surroundings.cwd).toString();
  let exports: Partial<RaterModule> | undefined;
  try {
    exports = runAsCommonJs(code, file) ?? (await import(/* @vite-ignore */ pathToFileURL(file).href));
  } catch (thrown) {
    throw new UserError(`this module does not load: ${messageOf(thrown)}`, workspace.show(file));
  }
  const rater = exports?.rater;
  if (typeof rater !== 'function' || !rater.params)
    throw new UserError('this module is not a built rater: it exports no `rater`', workspace.show(file));
  return { rater, schema: exports?.schema };
}

/** A standalone module is CommonJS even where the nearest package.json says otherwise. Nothing for an ES module. */
function runAsCommonJs(code: string, filename: string): object | undefined {
  let body: ReturnType<typeof compileFunction>;
  try {
    body = compileFunction(code, ['module', 'exports', 'require'], { filename });
  } catch {
    return undefined;
  }
  const module = { exports: {} };
  body.call(module.exports, module, module.exports, createRequire(filename));
  return module.exports;
}

export type Rating =
  | { readonly kind: 'rated'; readonly result: Result }
  | { readonly kind: 'declined'; readonly reason: string; readonly classification: string | undefined }
  | { readonly kind: 'failed'; readonly message: string };

export function rate(rater: Rater, input: Input, canTerminate = true): Rating {
  try {
    const result = rater(input, canTerminate);
    if (Number.isFinite(result.premium)) return { kind: 'rated', result };
    return { kind: 'failed', message: `the premium comes out as ${result.premium}` };
  } catch (thrown) {
    // A terminating class throws a plain error, and a fault throws some narrower kind. The reference names no class.
    const { name, classification } = thrown as { name?: string; classification?: string };
    if (name !== 'Error') return { kind: 'failed', message: messageOf(thrown) };
    return { kind: 'declined', reason: messageOf(thrown), classification };
  }
}

/** The output of a map, which hands it to a callback at once. */
export function outputOf(map: (data: Input, callback: (output: Input) => void) => void, data: Input): Input {
  let output: Input = {};
  map(data, (mapped) => {
    output = mapped;
  });
  return output;
}

/** What the rater would coerce in silence. */
export function faultsOf({ rater, schema }: RaterModule, input: Input): string[] {
  const issues = schema?.['~standard'].validate(input).issues ?? [];
  return issues.map(({ message, path: [name] = [] }) =>
    typeof name === 'string' && !Object.hasOwn(rater.params, name) ? message + spellingHint(rater)(name) : message,
  );
}

/** A book repeats its misspellings in every quote, but could also bring new ones without end. */
const MOST_HINTS = 100;

const spellingHint = memoize(({ params }: Rater) => {
  const hints = new Map<string, string>();
  return (name: string): string => {
    if (!hints.has(name) && hints.size < MOST_HINTS) hints.set(name, didYouMean(name, Object.keys(params)));
    return hints.get(name) ?? '';
  };
});
