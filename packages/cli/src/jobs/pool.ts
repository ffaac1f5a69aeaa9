import { setTimeout } from 'node:timers/promises';
import type { Quote } from '../books/quote.ts';
import { messageOf, UserError } from '../errors.ts';
import type { RaterSource } from '../modules.ts';
import type { ResultOf, Task, TaskName } from './tasks.ts';

export interface WorkerData {
  readonly name: TaskName;
  readonly sources: readonly RaterSource[];
  readonly options: object;
  /** Counts the threads that have finished loading. */
  readonly loaded: Int32Array;
}

export interface Pool<Name extends TaskName> {
  run(quotes: readonly Quote[]): Promise<ResultOf<Name>[]>;
  close(): Promise<void>;
}

/** As much as the main thread has, so that a recursion overflows on any number of threads or on none. */
const STACK_MB = 1.15;
const MOST_WAIT_MS = 5000;

export async function openPool<Name extends TaskName>(
  { name, modules, options }: Task<Name>,
  threads: number,
): Promise<Pool<Name>> {
  const { Tinypool } = await import('tinypool');
  const loaded = new Int32Array(new SharedArrayBuffer(4));
  const workerData: WorkerData = { name, sources: modules.map(({ source }) => source), options, loaded };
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
    async close() {
      // Node can crash if a thread is ended while it loads a module.
      const end = Date.now() + MOST_WAIT_MS;
      while (Atomics.load(loaded, 0) < threads && Date.now() < end) await setTimeout(10);
      await pool.destroy();
    },
  };
}
