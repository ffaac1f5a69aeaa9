import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { reportCompared } from './report.ts';
import type { Workload } from './workloads.ts';

const COPIES = 200;

/** The whole of `tame run` on a long book, with the build, on one thread against two. */
export function reportBook({ root, entry, quotes }: Workload, folder: string): void {
  const lines: string[] = JSON.parse(readFileSync(quotes, 'utf8')).map(
    (quote: unknown) => `${JSON.stringify(quote)}\n`,
  );
  const book = path.join(folder, 'book.ndjson');
  writeFileSync(book, lines.join('').repeat(COPIES));
  const run = (jobs: number): { output: Buffer; seconds: number } => {
    const start = performance.now();
    const args = [path.resolve('dist/tame.js'), 'run', entry, book, '--jobs', String(jobs)];
    const output = execFileSync(process.execPath, args, {
      cwd: root,
      stdio: ['ignore', 'pipe', 'ignore'],
      maxBuffer: 2 ** 30,
    });
    return { output, seconds: (performance.now() - start) / 1000 };
  };
  const [one, two] = [run(1), run(2)];
  if (!one.output.equals(two.output)) throw new Error('Two jobs give other output than one.');
  const measure = `book of ${(lines.length * COPIES).toLocaleString('en-US')} large quotes, one job`;
  reportCompared(measure, { time: one.seconds, yardstick: two.seconds }, 's', 'two jobs');
}
