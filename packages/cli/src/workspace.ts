import path from 'node:path';
import {
  type Diagnostic,
  formatDiagnostic,
  type PackageObject,
  type Program,
  Project,
  type Roots,
  type WarningLevel,
} from '@tame/compiler';
import { isFile, isFolder } from '@tame/node';
import { UserError } from './errors.ts';
import { shownPath } from './io/files.ts';
import type { Surroundings, Terminal } from './io/terminal.ts';
import { counted } from './words.ts';

/** The options that every command takes, and those of some commands that decide how a rater is built. */
export interface CommonOptions {
  readonly root?: string;
  readonly core?: string;
  readonly compat?: boolean;
  readonly checks?: WarningLevel;
  readonly json?: boolean;
}

/** A package has errors, which have been reported. */
export class CompileFailed extends Error {
  readonly diagnostics: readonly Diagnostic[];

  constructor(workspace: Workspace) {
    super();
    this.diagnostics = workspace.diagnostics;
  }

  /** Ends the output of the command. */
  async show({ terminal, options }: Workspace): Promise<void> {
    if (options.json) await terminal.writeJson({ diagnostics: this.diagnostics });
    else terminal.note(`Stopped by ${tally(this.diagnostics)}`);
  }
}

/** A project as a command sees it: paths as the user types them, and diagnostics that go to the terminal. */
export class Workspace {
  readonly surroundings: Surroundings;
  readonly terminal: Terminal;
  readonly options: CommonOptions;
  readonly project: Project;
  readonly root: string;
  readonly #reported = new Map<string, Diagnostic>();
  /** The entries whose warnings have been counted. */
  readonly #mentioned = new Set<string>();

  constructor(surroundings: Surroundings, terminal: Terminal, options: CommonOptions) {
    this.surroundings = surroundings;
    this.terminal = terminal;
    this.options = options;
    this.root = this.resolve(options.root ?? '.');
    if (!isFolder(this.root)) throw new UserError(`the root ${options.root} is not a folder`);
    const core = options.core === undefined || options.core === 'builtin' ? options.core : this.locate(options.core);
    if (core !== undefined && core !== 'builtin' && !isFile(path.join(core, 'base.xml')))
      throw new UserError(`${options.core} is not a standard library: it has no base.xml`);
    this.project = new Project({ root: this.root, core, compat: options.compat });
  }

  /** All that has been reported, each once. */
  get diagnostics(): Diagnostic[] {
    return [...this.#reported.values()];
  }

  forgetDiagnostics(): void {
    this.#reported.clear();
  }

  withRoot(root: string): Workspace {
    return new Workspace(this.surroundings, this.terminal, { ...this.options, root });
  }

  resolve(argument: string): string {
    return path.resolve(this.surroundings.cwd, argument);
  }

  /** A path to something that exists: from the current folder, or failing that from the root. */
  locate(argument: string): string {
    const candidates = [this.resolve(argument), path.resolve(this.root, argument)];
    return candidates.find((file) => isFile(file) || isFolder(file)) ?? this.resolve(argument);
  }

  locateFile(argument: string): string {
    const file = this.locate(argument);
    if (isFile(file)) return file;
    if (isFolder(file)) throw new UserError(`${argument} is a folder, not a file`);
    const hint = isFile(this.locate(`${argument}.xml`)) ? `; did you mean ${argument}.xml?` : '';
    throw new UserError(`there is no file ${argument}${hint}`);
  }

  show(file: string): string {
    return shownPath(this.surroundings.cwd, file);
  }

  /** Compiles and links. The commands that are about the source show each warning. The others count most of them. */
  async link(file: string, { roots, warns = false }: { roots?: Roots; warns?: boolean } = {}): Promise<Program> {
    this.terminal.progress(`Compiling ${this.show(file)}`);
    const { program, diagnostics } = await this.project.build(file, roots);
    // A warning about a data file may be the cause of an error, as a cover sheet is.
    this.report(diagnostics.filter((each) => warns || each.severity === 'error' || (!program && isAboutData(each))));
    if (!program) throw new CompileFailed(this);
    if (!warns) this.#mentionWarnings(file, diagnostics);
    return program;
  }

  /** A cell that was read as 0 must not go unnoticed just because nobody ran `check`. */
  #mentionWarnings(file: string, all: readonly Diagnostic[]): void {
    if (this.#mentioned.has(file)) return;
    this.#mentioned.add(file);
    this.report(all.filter(isAboutData), true);
    const warnings = all.filter((each) => !isAboutData(each));
    if (warnings.length === 0) return;
    const codes = [...new Set(warnings.map(({ code }) => code))].join(', ');
    const message = `its sources have ${counted(warnings.length, 'warning')} (${codes}); \`tame check\` shows where`;
    this.terminal.complain('warning', message, this.show(file));
  }

  /** Compiles one package, and warns of that one only. */
  async compile(file: string, asImport = false): Promise<PackageObject> {
    this.terminal.progress(`Compiling ${this.show(file)}`);
    const { object, diagnostics } = await this.project.compileAlone(file, asImport);
    // A whole build meets the same errors, and reports them.
    if (!object) await this.link(file);
    this.report(diagnostics.filter(({ labels }) => labels.some((label) => label.file === object?.id.path)));
    return object as PackageObject;
  }

  /** With `--json` they are only collected, to be part of the result, unless they are to be shown anyway. */
  report(diagnostics: readonly Diagnostic[], isShown = !this.options.json): void {
    for (const diagnostic of diagnostics) {
      const key = JSON.stringify(diagnostic);
      if (this.#reported.has(key)) continue;
      this.#reported.set(key, diagnostic);
      if (isShown) this.terminal.note(`${formatDiagnostic(diagnostic, { colour: this.terminal.hasColouredNotes })}\n`);
    }
  }
}

/** Of a table, but placed where it is read if there is no row to point at. */
const TABLE_CODES = [
  'unreachable-row',
  'missing-row',
  'band-gap',
  'band-overlap',
  'empty-table',
  'interpolation-gap',
  'hidden-file',
];

function isAboutData({ code, labels }: Diagnostic): boolean {
  return TABLE_CODES.includes(code) || labels.some(({ file }) => !file.endsWith('.xml'));
}

export function tally(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return `${counted(errors, 'error')}, ${counted(diagnostics.length - errors, 'warning')}`;
}
