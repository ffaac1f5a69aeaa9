import { printable } from '@tame/compiler';
import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { EXIT, UsageError, UserError } from './errors.ts';
import { type Surroundings, Terminal } from './io/terminal.ts';
import { type CommonOptions, CompileFailed, Workspace } from './workspace.ts';

type Action = (workspace: Workspace) => Promise<number>;

export type Perform = (options: CommonOptions, action: Action) => Promise<void>;

/** What `tame`, `tamec` and `tameld` all take, and how they print their help. */
export function newProgram(name: string, description: string, { stdout, stderr }: Surroundings): Command {
  return new Command(name)
    .description(description)
    .option('--root <folder>', 'what / means in an import (default: the current folder)')
    .option(
      '--core <folder>',
      'the standard library, or "builtin" (default: rater/core under the root, if it is there)',
    )
    .version(manifest.version, '--version')
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      outputError: (text, write) => write(text.split('\n').map(printable).join('\n')),
    })
    .showHelpAfterError('Add --help for the usage and examples.')
    .exitOverride();
}

/** Runs a program, and gives its exit status. `terminal` takes all but the mistakes in the command line. */
export async function execute(
  define: (surroundings: Surroundings, perform: Perform) => Command,
  args: readonly string[],
  surroundings: Surroundings,
  terminal = new Terminal(surroundings),
): Promise<number> {
  let status: number = EXIT.ok;
  const program = define(surroundings, async (options, action) => {
    status = await perform(action, new Workspace(surroundings, terminal, options));
  });
  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (thrown) {
    terminal.progress('');
    if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? EXIT.ok : EXIT.usage;
    if (thrown instanceof UserError) terminal.complain('error', thrown.message, thrown.file, thrown.line);
    else if (thrown instanceof UsageError) new Terminal(surroundings).complain('error', thrown.message);
    else throw thrown;
    return thrown instanceof UsageError ? EXIT.usage : EXIT.failed;
  } finally {
    terminal.progress('');
  }
}

async function perform(action: Action, workspace: Workspace): Promise<number> {
  try {
    return await action(workspace);
  } catch (thrown) {
    if (!(thrown instanceof CompileFailed)) throw thrown;
    await thrown.show(workspace);
    return EXIT.failed;
  }
}
