import { CommanderError } from 'commander';
import { commandLine } from './command-line.ts';
import { EXIT, UsageError, UserError } from './errors.ts';
import { type Surroundings, Terminal } from './io/terminal.ts';
import { type CommonOptions, CompileFailed, Workspace } from './workspace.ts';

/** Runs the `tame` command, and gives its exit status. */
export async function main(args: readonly string[], surroundings: Surroundings): Promise<number> {
  // A Make rule stops the reference's pool of compilers with this. We have none.
  if (args.length === 1 && args[0] === '--kill') return EXIT.ok;

  const terminal = new Terminal(surroundings);
  let status: number = EXIT.ok;
  const program = commandLine(surroundings, async (options, command) => {
    status = await perform(command, options, surroundings, terminal);
  });
  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (thrown) {
    if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? EXIT.ok : EXIT.usage;
    if (thrown instanceof UserError) terminal.complain('error', thrown.message, thrown.file, thrown.line);
    else if (thrown instanceof UsageError) terminal.complain('error', thrown.message);
    else throw thrown;
    return thrown instanceof UsageError ? EXIT.usage : EXIT.failed;
  } finally {
    terminal.progress('');
  }
}

async function perform(
  command: (workspace: Workspace) => Promise<number>,
  options: CommonOptions,
  surroundings: Surroundings,
  terminal: Terminal,
): Promise<number> {
  const workspace = new Workspace(surroundings, terminal, options);
  try {
    return await command(workspace);
  } catch (thrown) {
    if (!(thrown instanceof CompileFailed)) throw thrown;
    await thrown.show(workspace);
    return EXIT.failed;
  }
}
