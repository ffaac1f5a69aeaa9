import { type Diagnostic, emitXmle, type Program } from '@tame/compiler';
import { wantsDeclarations, writeDeclarations } from './declarations.ts';
import { errorsOf } from './messages.ts';
import { confined } from './paths.ts';
import { type Rendered, render } from './render.ts';
import type { Request } from './request.ts';
import type { Resolver } from './resolve.ts';
import type { Workspace } from './workspace.ts';

export interface Bundler {
  readonly resolve: Resolver;
  /** What a rater writes to import a table. Without it, tables are written in place. */
  readonly tableSpecifier: ((id: string) => string) | undefined;
}

export interface Asset {
  /** From the output folder. */
  readonly name: string;
  readonly content: () => string;
}

export interface Loaded {
  /** All that was read or looked for. */
  readonly files: readonly string[];
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  /** Absent after an error. */
  readonly module?: Rendered;
  readonly xmle?: Asset | undefined;
}

/** All that a build does for one import, short of telling the bundler. */
export async function load(workspace: Workspace, request: Request, bundler: Bundler): Promise<Loaded> {
  const { options, tables } = workspace;
  const { files, diagnostics, program } = await workspace.build(request, bundler.resolve);
  if (!program) return { files, errors: errorsOf(diagnostics), warnings: workspace.newWarnings(diagnostics) };

  const module = await render(request, program, bundler.tableSpecifier && tables.importer(bundler.tableSpecifier));
  const [hasXmle, hasTypes] = [options.xmle ?? true, wantsDeclarations(request.file, options)];
  // These files describe the package, so they are the same whatever the query.
  const isDescribed = request.kind === 'rater' && (hasXmle || hasTypes);
  const whole = isDescribed ? await wholeProgram(workspace, request.file, bundler.resolve) : undefined;
  const unwritten = whole && hasTypes ? writeDeclarations(whole, options) : [];
  const warnings = workspace.newWarnings([...diagnostics, ...unwritten]);
  return { files, errors: [], warnings, module, xmle: whole && hasXmle ? xmleOf(whole) : undefined };
}

/** The program of an import with no query. */
export async function wholeProgram(
  workspace: Workspace,
  file: string,
  resolver: Resolver,
): Promise<Program | undefined> {
  return (await workspace.build({ file, only: undefined }, resolver)).program;
}

function xmleOf(program: Program): Asset {
  return { name: `${confined(program.entry.name)}.xmle`, content: () => emitXmle(program) };
}
