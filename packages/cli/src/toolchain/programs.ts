// The two programs that the reference's Make rules call beside `tame`, with the reference's flags.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { checkGrammar, convert } from '../commands/verbs.ts';
import { type Surroundings, Terminal } from '../io/terminal.ts';
import { execute, newProgram, type Perform } from '../program.ts';

export const tamec = withDiagnosticsOnStdout((surroundings, perform) =>
  newProgram('tamec', "Check the grammar of a package, or compile it, for the reference's Make rules.", surroundings)
    .argument('<in>', 'a package, map or worksheet')
    .addOption(emitOption(['xmlo', 'xmlo-experimental'], 'the two are alike').makeOptionMandatory())
    .addOption(outputOption('an .xmli for the checked source, or the object file (default: IN as .xmlo)'))
    .addHelpText('after', '\nExample:\n  tamec --emit xmlo -o suppliers/acme.xmli suppliers/acme.xml')
    .action((input: string, { output = input.replace(/(\.\w+)?$/, '.xmlo'), root, core }) =>
      perform({ root, core }, (workspace) =>
        output.endsWith('.xmli') ? checkGrammar(workspace, input, output) : convert(workspace, 'xmlo', input, output),
      ),
    ),
);

export const tameld = withDiagnosticsOnStdout((surroundings, perform) =>
  newProgram('tameld', "Link a program, for the reference's Make rules.", surroundings)
    .argument('<in>', 'a package; an .xmlo stands for the source beside it')
    .addOption(emitOption(['xmle', 'graphml'], 'the linked executable, or its dependencies').default('xmle'))
    .addOption(outputOption('the file to write').makeOptionMandatory())
    .addHelpText('after', '\nExample:\n  tameld --emit xmle -o suppliers/acme.xmle suppliers/acme.xmlo')
    .action((input: string, { emit, output, root, core }) =>
      perform({ root, core }, (workspace) => convert(workspace, emit, input, output)),
    ),
);

/** That is where the reference prints them, and so where a build's logs expect them. */
function withDiagnosticsOnStdout(define: (surroundings: Surroundings, perform: Perform) => Command) {
  return (args: readonly string[], surroundings: Surroundings): Promise<number> =>
    execute(define, args, surroundings, new Terminal({ ...surroundings, stderr: surroundings.stdout }));
}

function emitOption(formats: readonly string[], description: string): Option {
  return new Option('--emit <format>', description).choices(formats);
}

function outputOption(description: string): Option {
  return new Option('-o, --output <file>', description).argParser((file) => {
    if (file !== '-' && file !== '') return file;
    throw new InvalidArgumentError('It must name a file: standard output is for diagnostics.');
  });
}
