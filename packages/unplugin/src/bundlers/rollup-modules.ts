// What Vite's dev server shares with Rollup's builds.
import type { Log } from '../core/messages.ts';
import type { Projects } from '../core/projects.ts';
import type { RawSourceMap } from '../core/render.ts';
import { XML_ID } from '../core/request.ts';
import type { Resolver } from '../core/resolve.ts';

/** What we use of the plugin context, which Rollup, Rolldown and Vite each declare for themselves. */
export interface Context {
  readonly meta: { readonly watchMode: boolean };
  resolve(specifier: string, importer?: string): Promise<{ id: string; external?: boolean | string } | null>;
  addWatchFile(file: string): void;
  warn(log: Log): void;
  error(error: Error): never;
  emitFile(file: { type: 'asset'; fileName: string; source: string }): string;
}

export interface Source {
  code: string;
  map: RawSourceMap | { mappings: '' };
  moduleType?: 'js';
  moduleSideEffects?: boolean;
}

export const TABLE_ID = /(?:^|\/)tame-table-(\w+)$/;
export const FILTER = { id: [XML_ID, TABLE_ID] };
export const NO_MAP = { mappings: '' } as const;

export function isOurs(id: string): boolean {
  return FILTER.id.some((pattern) => pattern.test(id));
}

/**
 * What a rater writes to import a table, and the table's id in a build. It is no bare name, which libraries often make
 * external, and no absolute path, which would move the other files under `preserveModules`.
 */
export function tableSpecifier(id: string): string {
  return `./tame-table-${id}`;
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
