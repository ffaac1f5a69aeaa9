import { isAbsolute } from 'node:path';
import { fileSystemHost } from '@tame/compiler';
import { splitId } from './request.ts';

/** A bundler's resolver. It may throw or answer nothing for what it cannot find. */
export type Resolver = (specifier: string, importer: string) => Promise<string | undefined>;

/**
 * The file of an import that TAME's own rules do not find. Node has the last word, because Rollup by itself knows
 * nothing of npm, and because a package must be compiled in even where the bundler would leave it external.
 */
export async function resolveImport(
  specifier: string,
  importer: string,
  resolver: Resolver | undefined,
): Promise<string | undefined> {
  const id =
    (await resolver?.(specifier, importer).catch(() => undefined)) ??
    (await fileSystemHost.resolve(specifier, importer));
  return id && isAbsolute(id) ? splitId(id)[0] : undefined;
}
