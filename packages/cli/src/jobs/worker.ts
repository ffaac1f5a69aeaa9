// A thread of the pool. It is built as a program of its own.
import { Console } from 'node:console';
import { Tinypool } from 'tinypool';
import { loadSource } from '../modules.ts';
import type { WorkerData } from './pool.ts';
import { startTask } from './tasks.ts';

// As in the main thread, what a rater logs stays out of the results.
globalThis.console = new Console(process.stderr);

const { name, sources, options, loaded }: WorkerData = Tinypool.workerData;

// A failure to load goes to each batch. Thrown here, it could reach the pool while that closes, which crashes it.
export default await Promise.all(sources.map(loadSource))
  .then((modules) => startTask(name, modules, options))
  .catch((thrown: unknown) => () => Promise.reject(thrown));

setImmediate(() => Atomics.add(loaded, 0, 1));
