import { EXTENSIONS, emitPackageDot } from '@tame/compiler';
import { isFile } from '@tame/node';
import { EXIT, UsageError, UserError } from '../errors.ts';
import { emit, type Format } from '../formats.ts';
import { readBytes, writeWhole } from '../io/files.ts';
import { checkSettings } from '../toolchain/settings.ts';
import { CompileFailed, type Workspace } from '../workspace.ts';

/** The reference's commands, which each make one file from another. */
export const VERBS = {
  compile: { format: 'xmlo', makes: 'the object file of a package', example: 'common/risk.xmli common/risk.xmlo' },
  link: { format: 'xmle', makes: 'the linked executable', example: 'suppliers/acme.xmlo suppliers/acme.xmle' },
  standalone: { format: 'cjs', makes: 'the standalone module', example: 'suppliers/acme.xmle suppliers/acme.js' },
  summary: { format: 'html', makes: 'the Summary Page', example: 'suppliers/acme.xml acme.html' },
  dot: { format: 'dot', makes: 'the dependency graph', example: 'suppliers/acme.xml acme.dot' },
} satisfies Record<string, { format: Format; makes: string; example: string }>;

const SOURCE_EXTENSIONS = [...EXTENSIONS, '.yml', '.yaml'];
const INTERMEDIATE = /\.xml[ioe]$/;

export async function convert(
  workspace: Workspace,
  format: Format,
  input: string,
  output: string,
  settings: readonly string[] = [],
): Promise<number> {
  checkSettings(settings, workspace.surroundings.env);
  const source = sourceOf(input, workspace);
  const target = targetOf(output, source, workspace);

  // Who starts from a source file wants to see all of it. Who starts from a linked file gets what the reference links.
  const isReview = format === 'graphml' || ((format === 'html' || format === 'dot') && !INTERMEDIATE.test(input));
  const content =
    format === 'dot' && input.endsWith('.xmlo')
      ? emitPackageDot(await workspace.compile(source, true))
      : (await emit(workspace, source, format, isReview ? 'package' : 'program')).content;
  if (output === '-') {
    await workspace.terminal.write(content.toString());
    return EXIT.ok;
  }
  await writeWhole(new Map([[target, content]]), workspace.surroundings.cwd);
  if (workspace.options.json)
    await workspace.terminal.writeJson({ files: [output], diagnostics: workspace.diagnostics });
  return EXIT.ok;
}

/**
 * The reference's first step, whose `.xmli` is a copy of the source. It reads no import: Make may not have generated
 * those yet, and would not run it again when they change.
 */
export async function checkGrammar(workspace: Workspace, input: string, output: string): Promise<number> {
  const { cwd, env } = workspace.surroundings;
  checkSettings([], env);
  const file = workspace.locateFile(input);
  // Make generates an `.xml` from each table. The later steps read the table itself, so that is what to check.
  const source = sourceOf(file.replace(/\.xml$/, '.xmli'), workspace);
  const target = targetOf(output, source, workspace);
  // The step that compiles the package gives its warnings.
  const errors = (await workspace.project.checkGrammar(source)).filter(({ severity }) => severity === 'error');
  workspace.report(errors);
  if (errors.length > 0) throw new CompileFailed(workspace);
  await writeWhole(new Map([[target, readBytes(file, cwd)]]), cwd);
  return EXIT.ok;
}

/** We keep nothing in intermediate files, so one stands for the source beside it, and need not exist. */
function sourceOf(input: string, workspace: Workspace): string {
  if (!INTERMEDIATE.test(input)) return workspace.locateFile(input);
  const source = EXTENSIONS.map((extension) => workspace.locate(input.replace(INTERMEDIATE, extension))).find(isFile);
  if (source) return source;
  throw new UserError(`${input} stands for its source, but there is no ${input.replace(INTERMEDIATE, '.xml')}`);
}

function targetOf(output: string, source: string, workspace: Workspace): string {
  const target = workspace.resolve(output);
  if (target === source) throw new UsageError(`the output would replace the source, ${workspace.show(source)}`);
  // `tame summary *.xml` would otherwise write the first package's page over the second package.
  if (SOURCE_EXTENSIONS.some((extension) => target.toLowerCase().endsWith(extension)))
    throw new UsageError(`the output ${output} is named like a source, which it could replace: give IN, then OUT`);
  return target;
}
