import { Console } from 'node:console';
import { availableParallelism } from 'node:os';
import type { Surroundings } from './terminal.ts';

/** Runs a program as this process. */
export async function start(main: (args: string[], surroundings: Surroundings) => Promise<number>): Promise<void> {
  // A rater may log, through `c:debug-to-console`. Standard output is for results only.
  globalThis.console = new Console(process.stderr);

  process.exitCode = await main(process.argv.slice(2), {
    cwd: process.cwd(),
    env: process.env,
    cores: availableParallelism(),
    openStdin: () => process.stdin,
    stdout: process.stdout,
    stderr: process.stderr,
  });
}
