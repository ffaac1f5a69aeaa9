import { commandLine } from './command-line.ts';
import { EXIT } from './errors.ts';
import type { Surroundings } from './io/terminal.ts';
import { execute } from './program.ts';

/** Runs the `tame` command, and gives its exit status. */
export async function main(args: readonly string[], surroundings: Surroundings): Promise<number> {
  // A Make rule stops the reference's pool of compilers with this. We have none.
  if (args.length === 1 && args[0] === '--kill') return EXIT.ok;
  return execute(commandLine, args, surroundings);
}
