import { dirname, resolve } from 'node:path';
import { type Build, type Diagnostic, fileSystemHost, type Host, roleOfFile } from '@tame/compiler';
import { isInside, realPathOf } from '@tame/node';
import { getOrCreate } from '@tame/util';
import type { Options } from '../options.ts';
import { type Instance, instancesOf, ownerOf } from './instance.ts';
import type { Locator } from './messages.ts';
import { parseRequest, type Request } from './request.ts';
import { type Resolver, resolveImport } from './resolve.ts';
import { Tables } from './tables.ts';

/** What is kept between modules and between builds, for all the instances of the plugin in one configuration. */
export class Projects {
  /** The bundler's root. */
  readonly root: string;
  readonly instances: Instance[] = [];
  readonly tables = new Tables();
  /** Each is told of a file before it is read, so that a watcher can miss no change. */
  readonly readListeners = new Set<(file: string) => void>();
  /** A package stays ours through a save that leaves it empty, broken or gone. */
  readonly #entries = new Set<string>();
  readonly #files = new Set<string>();
  readonly #warned = new Set<string>();
  readonly #resolvers = new Map<string, Resolver>();
  readonly #givenRoot: string;
  #builds = new Map<string, Promise<Build>>();
  #resolver: Resolver | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #host: Host = {
    ...fileSystemHost,
    readFile: (file) => {
      this.#files.add(file);
      for (const listener of this.readListeners) listener(file);
      return fileSystemHost.readFile(file);
    },
    resolve: (specifier, importer) => resolveImport(specifier, importer, this.#resolver),
  };

  constructor(bundlersRoot: string, instances: readonly Options[] = []) {
    this.#givenRoot = resolve(bundlersRoot);
    this.root = realPathOf(this.#givenRoot);
    for (const options of instances) this.add(options);
  }

  add(options: Options): void {
    this.instances.push(...instancesOf(options, this.#givenRoot, this.#host));
  }

  /** The nearest folder that holds every instance's root. Paths from it tell packages of one name apart. */
  get commonRoot(): string {
    const roots = this.instances.map(({ root }) => realPathOf(root));
    let folder = roots[0] ?? this.root;
    while (!roots.every((root) => isInside(folder, root)) && folder !== dirname(folder)) folder = dirname(folder);
    return folder;
  }

  /** The packages that have been imported. */
  get entries(): ReadonlySet<string> {
    return this.#entries;
  }

  /** What a module's id asks for, unless that is left to the bundler. */
  claim(id: string): Request | undefined {
    const request = parseRequest(id);
    if (!request || this.#entries.has(request.file)) return request;
    if (!this.includes(request.file) || roleOfFile(request.file) === 'other') return undefined;
    this.#entries.add(request.file);
    return request;
  }

  includes(file: string): boolean {
    return ownerOf(file, this.instances) !== undefined;
  }

  /** The instance that compiles a package which is included. */
  ownerOf(file: string): Instance {
    const owner = ownerOf(file, this.instances);
    if (!owner) throw new Error(`${file} is not included`);
    return owner;
  }

  /**
   * Compiles and links. The outcome is kept until a file changes, and is never older than the last change. Without a
   * resolver, it uses the one that the file was last built with.
   */
  async build({ file, only }: Pick<Request, 'file' | 'only'>, resolver?: Resolver): Promise<Build> {
    if (resolver) this.#resolvers.set(file, resolver);
    const builds = this.#builds;
    const key = JSON.stringify([file, only]);
    const build = await getOrCreate(builds, key, () => this.#enqueue(file, only));
    return builds === this.#builds ? build : this.build({ file, only });
  }

  /** Finds the files that the diagnostics of an entry name. */
  locator(entry: string): Locator {
    return ({ file }) => this.ownerOf(entry).project.fileAt(file);
  }

  /** The file changed, appeared or went. */
  invalidate(file: string): void {
    for (const { project } of this.instances) project.invalidate(file);
    if (this.#builds.size > 0) this.#builds = new Map();
  }

  /**
   * For a build that nobody told of changes, as after esbuild's `rebuild()`. Every file is read again, and the
   * compiler keeps its work on those that prove the same.
   */
  startBuild(): void {
    for (const file of this.#files) this.invalidate(file);
    this.#warned.clear();
  }

  /** The warnings that this build has not given yet. Raters that share a package share its warnings. */
  newWarnings(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    return diagnostics.filter((diagnostic) => {
      const key = JSON.stringify(diagnostic);
      return diagnostic.severity === 'warning' && !this.#warned.has(key) && this.#warned.add(key);
    });
  }

  /** One at a time, because the compiler has one host and each build brings the resolver of its own hook. */
  #enqueue(entry: string, only: Request['only']): Promise<Build> {
    const pending = this.#queue.then(() => {
      this.#resolver = this.#resolvers.get(entry);
      return this.ownerOf(entry).project.build(entry, only);
    });
    this.#queue = pending.catch(() => undefined);
    return pending;
  }
}
