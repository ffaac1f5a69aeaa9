import type { Quote } from '../books/quote.ts';
import type { Workspace } from '../workspace.ts';
import { mapInOrder } from './in-order.ts';
import { openPool, type Pool } from './pool.ts';
import { type ResultOf, startTask, type Task, type TaskName } from './tasks.ts';

export interface JobOptions {
  /** How many threads rate the quotes. By default, one for each core once the book turns out to be long. */
  readonly jobs?: number;
}

const MOST_QUOTES_IN_A_BATCH = 200;
const BATCHES_FOR_A_THREAD = 4;

/** In milliseconds: how long a book is rated in the main thread before others are worth starting. */
const LONG_BOOK = 500;
/** In milliseconds: a quote that is rated faster than this costs more to send to a thread than it saves. */
const QUICK_QUOTE = 0.02;

/** Does a task for each quote, on one thread or several, and gives the results in batches, in the order of the book. */
export async function* mapBook<Name extends TaskName>(
  { surroundings }: Workspace,
  book: AsyncIterable<Quote[]>,
  task: Task<Name> & { readonly options: JobOptions },
): AsyncGenerator<(readonly [Quote, ResultOf<Name>])[]> {
  const { jobs } = task.options;
  const threads = jobs ?? surroundings.cores ?? 1;
  const perform = startTask(task.name, task.modules, task.options);
  const spent = { time: 0, quotes: 0 };
  let pool: Promise<Pool<Name>> | undefined;

  const resultsOf = async (quotes: Quote[]): Promise<ResultOf<Name>[]> => {
    const isWorthIt = jobs !== undefined || spent.time > Math.max(LONG_BOOK, spent.quotes * QUICK_QUOTE);
    if (threads > 1 && isWorthIt) pool ??= openPool(task, threads);
    if (pool) return (await pool).run(quotes);
    const start = performance.now();
    const results = perform(quotes);
    spent.time += performance.now() - start;
    spent.quotes += quotes.length;
    return results;
  };
  const work = async (quotes: Quote[]) =>
    (await resultsOf(quotes)).map((result, i) => [quotes[i] as Quote, result] as const);

  try {
    yield* mapInOrder(batchesOf(book), work, () => (pool ? threads * BATCHES_FOR_A_THREAD : 1));
  } finally {
    await (await pool)?.close();
  }
}

async function* batchesOf(book: AsyncIterable<Quote[]>): AsyncGenerator<Quote[]> {
  for await (const quotes of book)
    for (let start = 0; start < quotes.length; start += MOST_QUOTES_IN_A_BATCH)
      yield quotes.slice(start, start + MOST_QUOTES_IN_A_BATCH);
}
