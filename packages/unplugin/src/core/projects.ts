import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Build, type Diagnostic, fileSystemHost, Project, roleOfFile } from '@tame/compiler';
import { withSlashes } from '@tame/node';
import { createFilter } from 'unplugin-utils';
import type { Options } from '../options.ts';
import type { Locator } from './messages.ts';
import { isBelow } from './paths.ts';
import { parseRequest, type Request } from './request.ts';
import { type Resolver, resolveImport } from './resolve.ts';
import { Tables } from './tables.ts';

/** The project at one spelling of the root. */
interface Site {
  readonly project: Project;
  readonly includes: (file: string) => boolean;
}

/** What a bundler's plugin keeps between modules and between builds. */
export class Projects {
  readonly options: Options;
  readonly tables = new Tables();
  readonly #real: Site;
  /** Bundlers follow symbolic links unless told not to, so a file may come by either path to the root. */
  readonly #linked: Site | undefined;
  /** A package stays ours through a save that leaves it empty, broken or gone. */
  readonly #entries = new Set<string>();
  readonly #files = new Set<string>();
  readonly #warned = new Set<string>();
  #builds = new Map<string, Promise<Build>>();
  #resolver: Resolver = async () => undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(options: Options, bundlersRoot: string) {
    this.options = options;
    const root = resolve(bundlersRoot, options.root ?? '.');
    const realRoot = existsSync(root) ? realpathSync(root) : root;
    this.#real = this.#siteAt(realRoot);
    this.#linked = root === realRoot ? undefined : this.#siteAt(root);
  }

  get root(): string {
    return this.#real.project.root;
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
    return this.#siteOf(file).includes(file);
  }

  /** Compiles and links. The outcome is kept until a file changes, and is never older than the last change. */
  async build({ file, only }: Pick<Request, 'file' | 'only'>, resolver: Resolver): Promise<Build> {
    const builds = this.#builds;
    const key = JSON.stringify([file, only]);
    const pending = builds.get(key) ?? this.#enqueue(file, only, resolver);
    builds.set(key, pending);
    const build = await pending;
    return builds === this.#builds ? build : this.build({ file, only }, resolver);
  }

  /** Finds the files that the diagnostics of an entry name. */
  locator(entry: string): Locator {
    return ({ file }) => this.#siteOf(entry).project.fileAt(file);
  }

  /** The file changed, appeared or went. */
  invalidate(file: string): void {
    this.#real.project.invalidate(file);
    this.#linked?.project.invalidate(file);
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
  #enqueue(entry: string, only: Request['only'], resolver: Resolver): Promise<Build> {
    const pending = this.#queue.then(async () => {
      this.#resolver = resolver;
      const build = await this.#siteOf(entry).project.build(entry, only);
      for (const file of build.files) this.#files.add(file);
      return build;
    });
    this.#queue = pending.catch(() => undefined);
    return pending;
  }

  #siteOf(file: string): Site {
    return this.#linked && isBelow(this.#linked.project.root, file) ? this.#linked : this.#real;
  }

  #siteAt(root: string): Site {
    const { core, roots, compat, warnings, include, exclude } = this.options;
    const host = {
      ...fileSystemHost,
      resolve: (specifier: string, importer: string) => resolveImport(specifier, importer, this.#resolver),
    };
    return {
      project: new Project({ root, core, roots, compat, warnings, host }),
      includes: createFilter(include, exclude, { resolve: withSlashes(root) }),
    };
  }
}
