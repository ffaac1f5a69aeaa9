// Runs one case. In a thread of its own, a rater that never ends can be stopped, and its module does not stay in memory.
import { parentPort, workerData } from 'node:worker_threads';
import { type Failure, parseTests, runCase, type TestedRater, type TestFile, wordsOfModule } from '@tame/progtest';

export interface Job {
  readonly code: string;
  readonly files: readonly TestFile[];
  /** Which of a file's cases to run, from 0. */
  readonly file: string;
  readonly index: number;
}

export interface Run {
  readonly description: string;
  readonly assertions: number;
  readonly failures: readonly Failure[];
  /** By name. A case that is declined has them too. */
  readonly values: Readonly<Record<string, unknown>>;
}

async function run({ code, files, file, index }: Job): Promise<Run> {
  const module = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
  const rater: TestedRater & { consts: Record<string, unknown> } = module.rater;
  const { cases, errors } = parseTests(files, rater.consts, wordsOfModule(module));
  if (errors[0]) throw new Error(`${errors[0].message} (${errors[0].file}:${errors[0].line})`);
  const testCase = cases.filter((each) => each.file === file)[index];
  if (!testCase) throw new Error('it is no longer in its file');
  const valuesOf = (): Run['values'] => {
    try {
      return { ...rater(structuredClone(testCase.data), false).vars };
    } catch {
      // The outcome has the same error.
      return {};
    }
  };
  return { description: testCase.description, values: valuesOf(), ...runCase(rater, testCase) };
}

parentPort?.postMessage(await run(workerData));
