import type { Program } from '@tame/compiler';
import type { DevEnvironment, EnvironmentModuleNode } from 'vite';
import { isPackageFile } from '../core/paths.ts';
import type { Rendered } from '../core/render.ts';
import type { Request } from '../core/request.ts';
import { isBody } from '../hot/facade.ts';

/** A module that an environment has asked us for, and how it last fared. */
export class Served {
  readonly environment: DevEnvironment;
  readonly id: string;
  readonly request: Request;
  /** All that was read or looked for. Vite's own record of such files has often lost some. */
  files: ReadonlySet<string> = new Set();
  /** Set while it does not compile. */
  error: Error | undefined;
  /** What the environment was first given, or last told to fetch. */
  announced: Program | undefined;
  sourceMap: Rendered['sourceMap'];
  /** A request for it was answered with an error, so some page may never have started. */
  wasRefused = false;
  #wasImported = false;

  constructor(environment: DevEnvironment, id: string, request: Request) {
    this.environment = environment;
    this.id = id;
    this.request = request;
  }

  get isForBrowser(): boolean {
    return this.environment.config.consumer === 'client';
  }

  get node(): EnvironmentModuleNode | undefined {
    return this.environment.moduleGraph.getModuleById(this.id);
  }

  get facades(): EnvironmentModuleNode[] {
    const { node, environment, request } = this;
    const siblings = environment.moduleGraph.getModulesByFile(request.file) ?? [];
    return [...siblings].filter(({ acceptedHmrDeps }) => node && acceptedHmrDeps.has(node));
  }

  /** False once the app has dropped its last import, as after a rename. Its errors then concern nobody. */
  get isInUse(): boolean {
    return this.#isImported || !this.#wasImported;
  }

  get #isImported(): boolean {
    return (isBody(this.id) ? this.facades : [this.node]).some((node) => node?.importers.size);
  }

  /** Tells a module that loses its importers from one that was asked for by its URL, and never had any. */
  noteImporters(): void {
    this.#wasImported ||= this.#isImported;
  }

  /** What a broken rater lacks may be behind an alias, where we do not know to look for it. */
  isAffectedBy(file: string): boolean {
    return this.files.has(file) || (this.error !== undefined && isPackageFile(file));
  }

  /** Gives the module to update. */
  prepareUpdate(): EnvironmentModuleNode | undefined {
    const { node, environment } = this;
    for (const facade of this.facades) {
      // When the entry is deleted, Vite cuts this link, and would reload the page for want of it.
      node?.importers.add(facade);
      // Vite lets a module pass an update on only if it has had one itself.
      environment.moduleGraph.invalidateModule(facade, new Set(), Date.now(), true);
    }
    return node;
  }

  /** The next request compiles it again. */
  invalidate(): void {
    // `ssrLoadModule` takes no hot updates. It runs again what is invalid, which must then include the importers.
    const nodes = this.isForBrowser ? [this.node] : [this.node, ...this.facades];
    for (const node of nodes) if (node) this.environment.moduleGraph.invalidateModule(node);
  }

  /** Makes the module graph lead from each file to this module. Vitest follows that to the tests to run again. */
  linkFiles(): void {
    const { node, environment } = this;
    if (node) for (const file of this.files) environment.moduleGraph.createFileOnlyEntry(file).importers.add(node);
  }
}
