// The YAML cases of a project, and running one of them.

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { emitModule } from '@tame/compiler';
import { pathFrom } from '@tame/node';
import { type Location, locationIn } from '../../workspace/location.ts';
import type { Entry, Snapshot } from '../../workspace/snapshot.ts';
import { Refusal } from '../refusal.ts';
import { readCases } from '../test-names.ts';
import type { Job, Run } from './worker.ts';

/** It stays the same case while its text is edited. */
export interface CaseId {
  /** The program's file. */
  readonly entry: string;
  readonly file: string;
  readonly index: number;
}

const SECONDS = 30;
const MEGABYTES = 2048;

export function casesIn(snapshot: Snapshot, file: string): { id: CaseId; location: Location }[] {
  return snapshot.entries.flatMap((entry) => {
    const source = entry.tests.find((test) => test.file === file);
    if (!source) return [];
    const own = readCases(entry).cases.filter((each) => each.file === file);
    return own.map(({ line }, index) => {
      const { start, end } = source.lineSpan(line);
      return { id: { entry: entry.file, file, index }, location: locationIn(source, start, end) };
    });
  });
}

export function entryOf({ entries }: Snapshot, id: CaseId): Entry | undefined {
  return entries.find(({ file }) => file === id.entry);
}

export async function runCase(snapshot: Snapshot, id: CaseId): Promise<Run> {
  const { settings, drafts } = snapshot;
  const entry = entryOf(snapshot, id);
  const isHalfTyped = entry?.build.files.some((file) => drafts.get(file)?.syntaxErrors.length);
  if (!entry?.build.program || isHalfTyped)
    throw new Refusal(`The case cannot be run: ${pathFrom(settings.root, id.entry)} does not compile.`);
  const workerData: Job = {
    code: emitModule(entry.build.program, { checks: settings.checks, warnings: settings.warnings }).code,
    files: entry.tests.map(({ file, text }) => ({ path: pathFrom(settings.root, file), text })),
    file: pathFrom(settings.root, id.file),
    index: id.index,
  };
  // A rater may log, and standard output belongs to the protocol.
  const options = { workerData, stdout: true, resourceLimits: { maxOldGenerationSizeMb: MEGABYTES } };
  const worker = new Worker(new URL('./case-worker.js', import.meta.url), options);
  worker.stdout.on('data', (text) => process.stderr.write(text));
  const signal = AbortSignal.timeout(SECONDS * 1000);
  try {
    const [run] = await once(worker, 'message', { signal });
    return run;
  } catch (thrown) {
    const reason = signal.aborted ? `it took more than ${SECONDS} seconds` : (thrown as Error).message;
    throw new Refusal(`The case cannot be run: ${reason}.`);
  } finally {
    void worker.terminate();
  }
}
