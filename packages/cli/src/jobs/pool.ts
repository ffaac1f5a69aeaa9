import type { Quote } from '../books/quote.ts';
import { messageOf, UserError } from '../errors.ts';
import type { RaterSource } from '../modules.ts';
import type { ResultOf, Task, TaskName } from './tasks.ts';

export interface WorkerData {
  readonly name: TaskName;
  readonly sources: readonly RaterSource[];
  readonly options: object;
}

export interface Pool<Name extends TaskName> {
  run(quotes: readonly Quote[]): Promise<ResultOf<Name>[]>;
  close(): Promise<void>;
}

/** As much as the main thread has, so that a recursion overflows on any number of threads or on none. */
const STACK_MB = 1.15;

export async function openPool<Name extends TaskName>(
  { name, modules, options }: Task<Name>,
  threads: number,
): Promise<Pool<Name>> {
  const { Tinypool } = await import('tinypool');
  const workerData: WorkerData = { name, sources: modules.map(({ source }) => source), options };
  const pool = new Tinypool({
    filename: new URL('./book-worker.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    // A thread then has its next batch at hand while the main thread is busy.
    concurrentTasksPerWorker: 2,
    // A thread that waits on atomics does not pass on what a rater has logged.
    useAtomics: false,
    resourceLimits: { stackSizeMb: STACK_MB },
    workerData,
  });
  // The batch that was under way is rejected too. Without a listener the event would end the process.
  pool.on('error', () => {});
  return {
    run: (quotes) =>
      pool.run(quotes).catch((thrown) => {
        throw new UserError(`a thread failed at the quotes from line ${quotes[0]?.line}: ${messageOf(thrown)}`);
      }),
    close: () => pool.destroy(),
  };
}
