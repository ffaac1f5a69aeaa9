import type { PackageObject } from '../asg/object.ts';
import { linking } from '../diagnostics/catalogue/linking.ts';
import { type Diagnostic, toDiagnostics, type WarningLevel } from '../diagnostics/diagnostic.ts';
import { type Problem, Sink } from '../diagnostics/sink.ts';
import { Linker } from '../link/linker.ts';
import type { LoadedPackage, Program } from '../link/program.ts';
import type { Roots } from '../link/roots.ts';
import { TableLinker } from '../link/tables/linker.ts';
import { Model, viewOf } from '../model/model.ts';
import { BUILTIN, Source } from '../source/source.ts';
import { Caches } from '../util/caches.ts';
import { getOrCreate, once } from '../util/collections.ts';
import { relativePath, resolvePath } from '../util/paths.ts';
import { FileCache } from './files.ts';
import { GraphLoader } from './graph.ts';
import { missingImport, withImportHints } from './hints.ts';
import { currentDirectory, fileSystemHost, type Host } from './host.ts';
import { Layout } from './layout.ts';
import { ObjectCache } from './objects.ts';
import { parseFile } from './parse.ts';

export interface Options {
  /** What `/` means in an import. Package names start here. By default the current directory. */
  root?: string;
  /** The folder of the standard library, or `'builtin'`. By default `<root>/rater/core` if that exists. */
  core?: string;
  /** `'package'` links all that the entry defines; `'program'` only the reference's roots and the yield. */
  roots?: 'package' | 'program';
  /** Warn wherever we correct a miscompilation of the reference. On by default if `<root>/rater/core` exists. */
  compat?: boolean;
  /** Whether a rater tells when its premium rests on a silent 0: in `warnings`, or by throwing. By default `'off'`. */
  checks?: WarningLevel;
  /** What to do with the warnings of a code, or with all others (`'*'`). */
  warnings?: Record<string, WarningLevel>;
  /** Where files come from. By default the file system. */
  host?: Host;
}

/** The outcome of compiling and linking an entry, before anything is emitted. */
export interface Build {
  readonly diagnostics: Diagnostic[];
  /** All that was read or looked for. */
  readonly files: string[];
  /** The view of all that the entry reaches, errors or not. It is made when first asked for. */
  readonly model: () => Model;
  /** Absent after an error. */
  readonly program: Program | undefined;
}

/** What is made of the compiled entry. */
type Finish<T> = (entry: LoadedPackage, sink: Sink) => T;
type Report<T> = Omit<Build, 'program'> & { readonly outcome: T | undefined };

/** Builds the entries of one project, and keeps between builds whatever an edit has left as it was. */
export class Project {
  readonly root: string;
  readonly #options: Options;
  readonly #host: Host;
  readonly #files: FileCache;
  readonly #caches = new Caches();
  #loader: GraphLoader | undefined;
  #library: Project | undefined;
  #objects = new ObjectCache(this.#caches);
  /** What each entry used when it was last built. The caller knows to tell us of changes to these only. */
  readonly #filesByEntry = new Map<string, ReadonlySet<string>>();
  readonly #linkers = new Map<string, Linker>();
  readonly #tables = new TableLinker();
  readonly #changed = new Set<string>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(options: Options = {}) {
    this.root = resolvePath(currentDirectory(), options.root ?? '.');
    this.#options = options;
    this.#host = options.host ?? fileSystemHost;
    this.#files = new FileCache(this.#host);
  }

  /** The file changed, appeared or went. A build that is under way is not disturbed; the next one sees it. */
  invalidate(file: string): void {
    this.#changed.add(resolvePath(this.root, file));
  }

  /** The file that a path in a diagnostic stands for. The built-in library has no files. */
  fileAt(path: string): string | undefined {
    const file = this.#loader?.layout.filesByPath.get(path) ?? resolvePath(this.root, path);
    return file.startsWith(BUILTIN) ? undefined : file;
  }

  /** A relative entry is taken from the root. */
  async build(entry: string, roots: Roots = this.#options.roots ?? 'package'): Promise<Build> {
    const linker = getOrCreate(
      this.#linkers,
      JSON.stringify([resolvePath(this.root, entry), roots]),
      () => new Linker(roots, this.#tables, this.#caches),
    );
    const { outcome, ...report } = await this.#enqueue(entry, (top, sink) => linker.link(top, sink));
    return { ...report, program: outcome };
  }

  /**
   * Compiles a package without linking it, so its externs need no definition. There is no object after an error.
   * `asImport` leaves the cells of a table to those who read it, since a lookup takes what a query does not.
   */
  async compileAlone(
    entry: string,
    asImport = false,
  ): Promise<{ diagnostics: Diagnostic[]; object: PackageObject | undefined }> {
    const { outcome, diagnostics } = await this.#enqueue(entry, ({ object }) => object, asImport);
    return { diagnostics, object: outcome };
  }

  /** What is wrong with a file by itself, whatever it imports. */
  async checkGrammar(entry: string): Promise<Diagnostic[]> {
    const layout = await Layout.of(this.root, this.#options.core, this.#files, this.#host);
    const file = resolvePath(this.root, entry);
    const version = (await this.#files.read(file)) ?? { file, content: '', failure: 'ENOENT' };
    const id = await layout.identify(file);
    return this.#diagnosticsOf(parseFile(version, id, layout.isLibrary(id)).problems, layout);
  }

  /** Builds run one at a time, in the order asked for. */
  #enqueue<T>(entry: string, finish: Finish<T>, asImport = false): Promise<Report<T>> {
    const run = this.#queue.then(() => this.#run(resolvePath(this.root, entry), finish, asImport));
    this.#queue = run.catch(() => undefined);
    return run;
  }

  async #run<T>(entry: string, finish: Finish<T>, asImport: boolean): Promise<Report<T>> {
    for (const file of this.#changed) this.#files.markStale(file);
    this.#changed.clear();
    const used = new Set<string>();
    this.#files.used = used;

    const sink = new Sink();
    const { layout, loaded } = await this.#load(entry, sink, asImport);
    const top = loaded.at(-1);
    const outcome = top && finish(top, sink);
    this.#noteUse(entry, used);

    const scratch = new Project({ ...this.#options, root: this.root, host: this.#host });
    const compile = async (file: string): Promise<PackageObject[]> =>
      file.startsWith(BUILTIN) ? this.#compileBuiltin(file) : objectsOf((await scratch.#load(file, new Sink())).loaded);
    const problems = await withImportHints(sink.problems, objectsOf(loaded), { layout, host: this.#host, compile });
    const diagnostics = this.#diagnosticsOf(problems, layout);
    const hasError = diagnostics.some(({ severity }) => severity === 'error');
    const model = once(() => new Model(objectsOf(loaded).map(viewOf)));
    return { diagnostics, files: [...used], model, outcome: hasError ? undefined : outcome };
  }

  #diagnosticsOf(problems: readonly Problem[], layout: Layout): Diagnostic[] {
    const { compat = layout.hasOwnCore, warnings = {} } = this.#options;
    return toDiagnostics(problems, { compat, warnings });
  }

  /** For the help of errors. An editor has one at nearly every key, and the built-in library never changes. */
  async #compileBuiltin(file: string): Promise<PackageObject[]> {
    this.#library ??= new Project({ root: this.root, core: 'builtin', host: { readFile: () => undefined } });
    return objectsOf((await this.#library.#load(file, new Sink())).loaded.slice(-1));
  }

  async #load(entry: string, sink: Sink, asImport = false): Promise<{ layout: Layout; loaded: LoadedPackage[] }> {
    const layout = await Layout.of(this.root, this.#options.core, this.#files, this.#host);
    if (this.#loader?.layout.core !== layout.core) {
      this.#loader = new GraphLoader(layout, this.#files, (reference, importer) =>
        missingImport(reference, importer, layout, this.#host),
      );
      this.#objects = new ObjectCache(this.#caches);
    }
    const version = await this.#files.read(entry);
    if (version)
      return { layout, loaded: this.#objects.compileAll(await this.#loader.load(version, sink), sink, asImport) };
    const path = relativePath(this.root, entry);
    sink.report(linking.missingEntry(path), { source: new Source(entry, path, ''), start: 0, end: 0 });
    return { layout, loaded: [] };
  }

  /** A file that an entry no longer uses may change without our being told, so it is read again if it comes back. */
  #noteUse(entry: string, used: ReadonlySet<string>): void {
    for (const file of this.#filesByEntry.get(entry) ?? []) if (!used.has(file)) this.#files.markStale(file);
    this.#filesByEntry.set(entry, used);
  }
}

function objectsOf(loaded: readonly LoadedPackage[]): PackageObject[] {
  return loaded.map(({ object }) => object);
}
