import type { Quote } from '../books/quote.ts';
import { comparer } from '../diff/comparison.ts';
import type { RaterModule } from '../modules.ts';
import { runner } from '../run/outcome.ts';

const TASKS = { run: runner, diff: comparer };

export type TaskName = keyof typeof TASKS;

/** What a command does with each quote of a book. Its options, and what it gives, are plain data. */
export interface Task<Name extends TaskName> {
  readonly name: Name;
  readonly modules: Parameters<(typeof TASKS)[Name]>[0];
  readonly options: Parameters<(typeof TASKS)[Name]>[1];
}

export type ResultOf<Name extends TaskName> = ReturnType<ReturnType<(typeof TASKS)[Name]>>;

type Start<Name extends TaskName> = (
  modules: readonly RaterModule[],
  options: object,
) => (quote: Quote) => ResultOf<Name>;

export function startTask<Name extends TaskName>(
  name: Name,
  modules: readonly RaterModule[],
  options: object,
): (quotes: readonly Quote[]) => ResultOf<Name>[] {
  const perform = (TASKS[name] as unknown as Start<Name>)(modules, options);
  return (quotes) => quotes.map((quote) => perform(quote));
}
