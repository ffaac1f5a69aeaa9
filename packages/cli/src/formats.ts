import {
  emitDeclarations,
  emitDot,
  emitGraphml,
  emitModule,
  emitXmle,
  emitXmli,
  emitXmlo,
  type ModuleOptions,
  type PackageObject,
  type Program,
  type Roots,
} from '@tame/compiler';
import { UserError } from './errors.ts';
import { readBytes } from './io/files.ts';
import type { Workspace } from './workspace.ts';

type Content = string | Uint8Array;

type Recipe =
  | {
      extension: string;
      roots: Roots;
      fromProgram: (program: Program, options: ModuleOptions) => Content | Promise<Content>;
    }
  | { extension: string; fromPackage: (object: PackageObject) => Content };

const RECIPES = {
  js: { extension: '.js', roots: 'package', fromProgram: (program, options) => emitModule(program, options).code },
  // Hosts of the standalone module read every class in a result, so it links no more than the reference does.
  cjs: {
    extension: '.cjs',
    roots: 'program',
    fromProgram: (program, options) => emitModule(program, { ...options, format: 'cjs' }).code,
  },
  dts: { extension: '.d.ts', roots: 'package', fromProgram: emitDeclarations },
  xmle: { extension: '.xmle', roots: 'package', fromProgram: (program) => emitXmle(program) },
  xmlo: { extension: '.xmlo', fromPackage: emitXmlo },
  xmli: { extension: '.xmli', fromPackage: expandedSource },
  dot: { extension: '.dot', roots: 'package', fromProgram: emitDot },
  graphml: { extension: '.graphml', roots: 'package', fromProgram: emitGraphml },
  html: { extension: '.html', roots: 'package', fromProgram: summaryPage },
} satisfies Record<string, Recipe>;

export type Format = keyof typeof RECIPES;

export const FORMATS = Object.keys(RECIPES) as Format[];

export interface Emitted {
  readonly id: Program['entry'];
  readonly extension: string;
  readonly content: Content;
  /** If the format is made from one. */
  readonly program?: Program;
}

/** One output of a source file. `roots` replaces those that the format has by default. */
export async function emit(workspace: Workspace, file: string, format: Format, roots?: Roots): Promise<Emitted> {
  const recipe: Recipe = RECIPES[format];
  const { extension } = recipe;
  if ('fromPackage' in recipe) {
    // Make wants an object file for each table, also for one with words that only lookups read.
    const object = await workspace.compile(file, format === 'xmlo');
    return { id: object.id, extension, content: recipe.fromPackage(object) };
  }
  const program = await workspace.link(file, { roots: roots ?? recipe.roots, warns: true });
  workspace.terminal.progress(`Writing ${program.entry.name}${extension}`);
  return {
    id: program.entry,
    program,
    extension,
    content: await recipe.fromProgram(program, { checks: workspace.options.checks }),
  };
}

function expandedSource(object: PackageObject): Content {
  const { file, path } = object.id;
  if (file.endsWith('.dat')) throw new UserError('territories have no xmli, as XML has no match on ZIP codes', path);
  return emitXmli(object) ?? readBytes(file, '.');
}

/** Loaded on demand, since it brings a typesetter that no other command needs. */
async function summaryPage(program: Program, options: ModuleOptions): Promise<string> {
  const { renderSummary } = await import('@tame/summary');
  return renderSummary(program, options);
}
