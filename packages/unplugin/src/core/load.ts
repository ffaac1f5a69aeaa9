import type { Diagnostic } from '@tame/compiler';
import { writeDeclarations } from './declarations.ts';
import { errorsOf } from './messages.ts';
import type { Projects } from './projects.ts';
import { type Rendered, type RenderOptions, render } from './render.ts';
import type { Request } from './request.ts';
import type { Resolver } from './resolve.ts';

export interface Bundler extends RenderOptions {
  /** Without it, only Node looks for what TAME's own rules do not find. */
  readonly resolve?: Resolver | undefined;
}

export interface Loaded {
  /** All that was read or looked for. */
  readonly files: readonly string[];
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  /** Absent after an error. */
  readonly module?: Rendered;
}

/** All that a build does for one import, short of telling the bundler. */
export async function load(projects: Projects, request: Request, bundler: Bundler = {}): Promise<Loaded> {
  const { files, diagnostics, program } = await projects.build(request, bundler.resolve);
  if (!program) return { files, errors: errorsOf(diagnostics), warnings: projects.newWarnings(diagnostics) };

  const module = await render(projects, request, program, bundler);
  const unwritten = request.kind === 'rater' ? await writeDeclarations(projects, request.file) : [];
  return { files, errors: [], warnings: projects.newWarnings([...diagnostics, ...unwritten]), module };
}
