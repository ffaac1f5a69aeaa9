import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { emitModule, type ModuleOptions, type Program, viewOfProgram } from '@tame/compiler';
import { messageOf, UserError } from './errors.ts';
import { readBytes } from './io/files.ts';
import type { Rater, Warning } from './raters.ts';
import type { Workspace } from './workspace.ts';

/** All that a thread needs to load a rater. */
export interface RaterSource {
  readonly code: string;
  /** Of a module that is already built: its path, and its name as the user knows it. */
  readonly built?: { readonly file: string; readonly name: string };
  /** Where each param is declared, those that nothing reads included. A built module does not tell. */
  readonly declared: ReadonlyMap<string, Pick<Warning, 'file' | 'line'>>;
}

interface Issue {
  readonly message: string;
  readonly path?: readonly (string | number)[];
}

export interface RaterModule {
  readonly source: RaterSource;
  readonly rater: Rater;
  /** Only our ES modules have one. */
  readonly schema?: { readonly '~standard': { validate(input: unknown): { issues?: Issue[] } } };
}

export function isModuleFile(file: string): boolean {
  return /\.[cm]?js$/.test(file);
}

function importCode<Exports = RaterModule>(code: string): Promise<Exports> {
  return import(/* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
}

export function loadProgram(program: Program, options: ModuleOptions = {}): Promise<RaterModule> {
  const params = viewOfProgram(program).model.packages.flatMap((each) => each.params());
  const declared = new Map(params.map(({ name, range: { file, line } }) => [name, { file, line }]));
  return loadSource({ code: emitModule(program, options).code, declared });
}

/** The rater of a package, or of a module that is already built. */
export async function loadRater(workspace: Workspace, file: string): Promise<RaterModule> {
  if (!isModuleFile(file)) return loadProgram(await workspace.link(file), { checks: workspace.options.checks });
  const code = readBytes(file, workspace.surroundings.cwd).toString();
  return loadSource({ code, built: { file, name: workspace.show(file) }, declared: new Map() });
}

export async function loadSource(source: RaterSource): Promise<RaterModule> {
  const { code, built } = source;
  const { rater, schema } = built ? await loadBuilt(code, built.file, built.name) : await importCode(code);
  return { source, rater, schema };
}

async function loadBuilt(code: string, file: string, name: string): Promise<Omit<RaterModule, 'source'>> {
  let exports: Partial<RaterModule> | undefined;
  try {
    exports = runAsCommonJs(code, file) ?? (await runAsEsModule(code, file));
  } catch (thrown) {
    throw new UserError(`this module does not load: ${messageOf(thrown)}`, name);
  }
  const rater = exports?.rater;
  if (typeof rater !== 'function' || !rater.params)
    throw new UserError('this module is not a built rater: it exports no `rater`', name);
  return { rater, schema: exports?.schema };
}

/** A standalone module is CommonJS even where the nearest package.json says otherwise. Nothing for an ES module. */
function runAsCommonJs(code: string, filename: string): object | undefined {
  let body: ReturnType<typeof compileFunction>;
  try {
    body = compileFunction(code, ['module', 'exports', 'require'], { filename });
  } catch {
    return undefined;
  }
  const module = { exports: {} };
  body.call(module.exports, module, module.exports, createRequire(filename));
  return module.exports;
}

/** Nor does package.json decide for an ES module. One that imports others, as from a bundler, needs its own path. */
function runAsEsModule(code: string, file: string): Promise<object> {
  return importCode<object>(code).catch(() => import(/* @vite-ignore */ pathToFileURL(file).href));
}
