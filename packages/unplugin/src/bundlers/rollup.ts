// Rollup, and those that take its plugins: Rolldown, and Vite when it builds.
import type { Plugin as RolldownPlugin } from 'rolldown';
import type { Plugin as RollupPlugin } from 'rollup';
import { type Asset, load } from '../core/load.ts';
import { type Log, toLog, toWarning, withoutStack } from '../core/messages.ts';
import { Projects } from '../core/projects.ts';
import type { RawSourceMap } from '../core/render.ts';
import { isBundlersQuery, splitId, XML_ID } from '../core/request.ts';
import type { Resolver } from '../core/resolve.ts';
import type { Options } from '../options.ts';
import { RebuildTrigger } from './rebuild-trigger.ts';

/** What we use of the plugin context, which each of the three declares for itself. */
export interface Context {
  readonly meta: { readonly watchMode: boolean };
  resolve(specifier: string, importer?: string): Promise<{ id: string; external?: boolean | string } | null>;
  addWatchFile(file: string): void;
  warn(log: Log): void;
  error(error: Error): never;
  getModuleInfo(id: string): object | null;
  emitFile(file: { type: 'asset'; fileName: string; source: string }): string;
}

export interface Source {
  code: string;
  map: RawSourceMap | { mappings: '' };
  moduleType?: 'js';
  moduleSideEffects?: boolean;
}

/** A table's id looks like a file of the project, since libraries often make every other import external. */
const TABLE_PATH = '/.tame/table-';
const TABLE_ID = /\/\.tame\/table-(\w+)$/;

export const FILTER = { id: [XML_ID, TABLE_ID] };
export const NO_MAP = { mappings: '' } as const;

export function tableSpecifier(id: string): string {
  return TABLE_PATH + id;
}

export function resolveTable(projects: Projects, specifier: string): string | undefined {
  const id = TABLE_ID.exec(specifier)?.[1];
  return id && projects.root + tableSpecifier(id);
}

export function loadTable(projects: Projects, id: string): Source | undefined {
  const code = projects.tables.code(TABLE_ID.exec(id)?.[1] ?? '');
  return code === undefined ? undefined : { code, map: NO_MAP, moduleType: 'js', moduleSideEffects: false };
}

export function resolverOf(context: Pick<Context, 'resolve'>): Resolver {
  return async (specifier, importer) => {
    const resolved = await context.resolve(specifier, importer);
    return resolved && !resolved.external ? resolved.id : undefined;
  };
}

/** The work of the hooks, for one root. */
export class RollupAdapter {
  readonly projects: Projects;
  readonly #xmleByModule = new Map<string, Asset>();
  readonly #trigger = new RebuildTrigger();

  constructor(options: Options, root: string) {
    this.projects = new Projects(options, root);
  }

  startBuild(): void {
    this.projects.startBuild();
    this.#trigger.startBuild();
  }

  closeWatcher(): void {
    this.#trigger.close();
  }

  async resolveId(context: Context, specifier: string, importer: string | undefined): Promise<string | undefined> {
    const [path, query] = splitId(specifier);
    if (!query) return resolveTable(this.projects, specifier);
    if (isBundlersQuery(query)) return undefined;
    // Rollup would take the query for part of the file's name.
    const resolved = await context.resolve(path, importer);
    const id = resolved && !resolved.external ? resolved.id + query : undefined;
    return id && this.projects.claim(id) ? id : undefined;
  }

  async load(context: Context, id: string, needsMap = true): Promise<Source | undefined> {
    const request = this.projects.claim(id);
    if (!request) return loadTable(this.projects, id);
    const bundler = { resolve: resolverOf(context), tableSpecifier };
    const { files, errors, warnings, module, xmle } = await load(this.projects, request, bundler);
    if (context.meta.watchMode) for (const file of this.#trigger.watch(files)) context.addWatchFile(file);
    const fileOf = this.projects.locator(request.file);
    for (const warning of warnings)
      context.warn(toWarning(warning, request.file, fileOf, 'rolldownVersion' in context.meta));
    if (!module) {
      const log = toLog(errors, request.file, fileOf);
      return context.error(Object.assign(withoutStack(log.message), log));
    }
    if (xmle) this.#xmleByModule.set(id, xmle);
    else this.#xmleByModule.delete(id);
    const map = (needsMap && module.sourceMap?.('relative')) || NO_MAP;
    return { code: module.code, map, moduleType: 'js', moduleSideEffects: false };
  }

  emitExecutables(context: Context): void {
    const bundled = [...this.#xmleByModule].filter(([id]) => context.getModuleInfo(id));
    for (const [fileName, content] of new Map(bundled.map(([, { name, content }]) => [name, content])))
      context.emitFile({ type: 'asset', fileName, source: content() });
  }
}

function hooks(options: Options) {
  let adapter: RollupAdapter;
  let adaptersRoot: string | undefined;
  return {
    buildStart(input: object): void {
      const root = 'cwd' in input ? String(input.cwd) : process.cwd();
      if (root !== adaptersRoot) [adapter, adaptersRoot] = [new RollupAdapter(options, root), root];
      adapter.startBuild();
    },
    resolveId: {
      filter: FILTER,
      handler(this: Context, specifier: string, importer: string | undefined) {
        // Rollup before 4.38 knows no filters.
        return FILTER.id.some((id) => id.test(specifier)) ? adapter.resolveId(this, specifier, importer) : undefined;
      },
    },
    load: {
      filter: FILTER,
      handler(this: Context, id: string) {
        return adapter.load(this, id);
      },
    },
    generateBundle(this: Context): void {
      adapter.emitExecutables(this);
    },
    closeWatcher(): void {
      adapter?.closeWatcher();
    },
  };
}

export const rollupHooks: (options: Options) => Partial<RollupPlugin> = hooks;
export const rolldownHooks: (options: Options) => Partial<RolldownPlugin> = hooks;
