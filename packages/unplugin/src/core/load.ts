import { type Diagnostic, emitXmle, type Program } from '@tame/compiler';
import { wantsDeclarations, writeDeclarations } from './declarations.ts';
import { errorsOf } from './messages.ts';
import { confined } from './paths.ts';
import type { Projects } from './projects.ts';
import { type Rendered, render } from './render.ts';
import type { Request } from './request.ts';
import type { Resolver } from './resolve.ts';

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
export async function load(projects: Projects, request: Request, bundler: Bundler): Promise<Loaded> {
  const { options, tables } = projects;
  const { files, diagnostics, program } = await projects.build(request, bundler.resolve);
  if (!program) return { files, errors: errorsOf(diagnostics), warnings: projects.newWarnings(diagnostics) };

  const module = await render(request, program, bundler.tableSpecifier && tables.importer(bundler.tableSpecifier));
  const [hasXmle, hasTypes] = [options.xmle ?? true, wantsDeclarations(request.file, options)];
  // These files describe the package, so they are the same whatever the query.
  const isDescribed = request.kind === 'rater' && (hasXmle || hasTypes);
  const whole = isDescribed ? await wholeProgram(projects, request.file, bundler.resolve) : undefined;
  const unwritten = whole && hasTypes ? await writeDeclarations(whole, options) : [];
  const warnings = projects.newWarnings([...diagnostics, ...unwritten]);
  return { files, errors: [], warnings, module, xmle: whole && hasXmle ? xmleOf(whole) : undefined };
}

/** The program of an import with no query. */
export async function wholeProgram(projects: Projects, file: string, resolver: Resolver): Promise<Program | undefined> {
  return (await projects.build({ file, only: undefined }, resolver)).program;
}

function xmleOf(program: Program): Asset {
  return { name: `${confined(program.entry.name)}.xmle`, content: () => emitXmle(program) };
}
