// Builds by Rollup and by those that take its plugins: Rolldown, and Vite whenever it bundles.
import { existsSync } from 'node:fs';
import { emitExecutables } from '../core/executables.ts';
import { type Loaded, load } from '../core/load.ts';
import { errorOf, toLog, toWarning } from '../core/messages.ts';
import type { Projects } from '../core/projects.ts';
import { isBundlersQuery, splitId } from '../core/request.ts';
import { RebuildTrigger } from './rebuild-trigger.ts';
import {
  type Context,
  loadTable,
  NO_MAP,
  resolverOf,
  type Source,
  TABLE_ID,
  tableSpecifier,
} from './rollup-modules.ts';

type Bundle = Record<string, { type: string; modules?: Record<string, { renderedLength: number }> }>;

interface LoadOptions {
  readonly needsMap: boolean;
  readonly logsChecks?: boolean;
}

/** The work of the hooks, for one configuration. */
export class RollupAdapter {
  readonly projects: Projects;
  /** Vite bundles each worker apart. These are the modules of each, by its entry. */
  readonly #workers = new Map<string, string[]>();
  #trigger: RebuildTrigger | undefined;

  constructor(projects: Projects) {
    this.projects = projects;
  }

  startBuild(context: Context, isWatching: boolean): void {
    this.projects.startBuild();
    if (!isWatching) return;
    this.#trigger ??= new RebuildTrigger(this.projects);
    this.#trigger.startBuild();
    // For the raters of workers.
    context.addWatchFile(this.#trigger.file);
  }

  endBuild(): void {
    this.#trigger?.endBuild();
  }

  /** A hot update of Vite's bundled dev mode starts no build. */
  watchChange(file: string): void {
    if (file === this.#trigger?.file) this.#trigger.acknowledge();
  }

  closeWatcher(): void {
    this.#trigger?.close();
    this.#trigger = undefined;
  }

  async resolveId(context: Context, specifier: string, importer: string | undefined): Promise<string | undefined> {
    if (TABLE_ID.test(specifier)) return specifier;
    const [path, query] = splitId(specifier);
    if (!query || isBundlersQuery(query)) return undefined;
    // Rollup would take the query for part of the file's name.
    const resolved = await context.resolve(path, importer);
    const id = resolved && !resolved.external ? resolved.id + query : undefined;
    return id && this.projects.claim(id) ? id : undefined;
  }

  async load(context: Context, id: string, { needsMap, logsChecks }: LoadOptions): Promise<Source | undefined> {
    const { projects } = this;
    const request = projects.claim(id);
    if (!request) return loadTable(projects, id);
    const bundler = { resolve: resolverOf(context), tableSpecifier, logsChecks };
    const run = (): Promise<Loaded> => load(projects, request, bundler);
    const trigger = this.#trigger;
    const { files, errors, warnings, module } = await (trigger ? trigger.track(id, run) : run());
    for (const file of trigger ? [...files, trigger.file] : []) if (existsSync(file)) context.addWatchFile(file);

    const fileOf = projects.locator(request.file);
    for (const warning of warnings)
      context.warn(toWarning(warning, request.file, fileOf, 'rolldownVersion' in context.meta));
    if (!module) return context.error(errorOf(toLog(errors, request.file, fileOf)));
    const map = (needsMap && module.sourceMap?.('relative')) || NO_MAP;
    return { code: module.code, map, moduleType: 'js', moduleSideEffects: false };
  }

  /** A worker's executables go with those of the page, as both may link one package. */
  noteWorker(entry: string, bundle: Bundle): void {
    this.#workers.set(entry, modulesIn(bundle));
  }

  /** Frameworks copy the assets of a server's bundle to the public folder, so that gets none. */
  async emitExecutables(context: Context, bundle: Bundle, side: 'client' | 'server'): Promise<void> {
    const ids = [...modulesIn(bundle), ...[...this.#workers.values()].flat()];
    const assets = await emitExecutables(this.projects, ids, side);
    for (const { name, text } of side === 'client' ? assets : [])
      context.emitFile({ type: 'asset', fileName: name, source: text });
  }
}

/** Without those that tree shaking has emptied. */
function modulesIn(bundle: Bundle): string[] {
  const modules = Object.values(bundle).flatMap(({ modules = {} }) => Object.entries(modules));
  return modules.flatMap(([id, { renderedLength }]) => (renderedLength > 0 ? id : []));
}
