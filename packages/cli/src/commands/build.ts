import path from 'node:path';
import { type Program, printable, viewOfProgram } from '@tame/compiler';
import { locateEntries } from '../entries.ts';
import { EXIT, UserError } from '../errors.ts';
import { type Emitted, emit, type Format } from '../formats.ts';
import { writeWhole } from '../io/files.ts';
import { watch } from '../watch.ts';
import { CompileFailed, type Workspace } from '../workspace.ts';

export interface BuildOptions {
  readonly outDir: string;
  readonly emit: readonly Format[];
  readonly roots?: 'package' | 'program';
  readonly watch?: boolean;
}

export function build(workspace: Workspace, names: string[], options: BuildOptions): Promise<number> {
  const targetOf = (emitted: Emitted): string => path.join(workspace.resolve(options.outDir), fileNameOf(emitted));
  const once = (): Promise<number> => writeOutputs(workspace, locateEntries(workspace, names), options, targetOf);
  return options.watch ? watch(workspace, names, once) : once();
}

/** Writes every format of every entry, or nothing if one has an error. */
export async function writeOutputs(
  workspace: Workspace,
  entries: readonly string[],
  options: Pick<BuildOptions, 'emit' | 'roots'>,
  targetOf: (emitted: Emitted) => string,
): Promise<number> {
  const outputs = new Map<string, Emitted['content']>();
  let hasFailed = false;
  for (const entry of entries) {
    try {
      for (const format of new Set(options.emit)) {
        const emitted = await emit(workspace, entry, format, options.roots);
        if (format === 'cjs' && emitted.program) warnIfUnmapped(workspace, entry, emitted.program);
        const file = targetOf(emitted);
        if (outputs.has(file)) throw new UserError(`two entries would both be written to ${workspace.show(file)}`);
        outputs.set(file, emitted.content);
      }
    } catch (thrown) {
      // The other entries are still compiled, so that one run shows every error.
      if (!(thrown instanceof CompileFailed)) throw thrown;
      hasFailed = true;
    }
  }
  if (hasFailed) throw new CompileFailed(workspace);

  await writeWhole(outputs, workspace.surroundings.cwd);
  const files = [...outputs.keys()].map((file) => workspace.show(file));
  if (workspace.options.json) await workspace.terminal.writeJson({ files, diagnostics: workspace.diagnostics });
  else await workspace.terminal.write(files.map((file) => `${printable(file)}\n`).join(''));
  return EXIT.ok;
}

/** The standalone module is `quote`, which gives the rater only what the input map makes. */
function warnIfUnmapped(workspace: Workspace, file: string, program: Program): void {
  const { model, linked } = viewOfProgram(program);
  const definitions = model.packages.flatMap((each) => each.definitions());
  const hasParam = definitions.some(({ kind, id }) => kind === 'param' && linked.has(id));
  if (!hasParam || definitions.some(({ kind }) => kind === 'input-entry')) return;
  const message =
    "there is no input map, so the standalone module's default export ignores its data and rates the defaults; call its `rater` with the params";
  workspace.terminal.complain('warning', message, workspace.show(file));
}

/** The name of a package outside the root starts with `../`, which must not lead out of the output folder. */
function fileNameOf({ id, extension }: Emitted): string {
  return id.name.replace(/^(\.\.\/)+/, '') + extension;
}
