import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { FileSystemAdapter } from 'tinyglobby';
import { isFolder, realPathOf } from './files.ts';

export interface ScanOptions {
  readonly ignore?: readonly string[];
  /** Also find names that start with a dot. */
  readonly hidden?: boolean;
  /** Also find folders. Their paths end in `/`. */
  readonly folders?: boolean;
  /** Enter linked folders. Linked files are always found. */
  readonly throughLinks?: boolean;
}

/** The paths that match any of some globs, from `folder` and in byte order. What cannot be read is passed over. */
export function findPaths(folder: string, patterns: string | readonly string[], options: ScanOptions = {}): string[] {
  // Not at the top, since a build of named files scans nothing.
  const { globSync }: typeof import('tinyglobby') = createRequire(import.meta.url)('tinyglobby');
  // The scanner asks where each link leads, and passes over one for which that fails.
  const realpathSync = (link: string): string => {
    if (isFolder(link) && (!options.throughLinks || leadsBack(link))) throw new Error('not followed');
    return fs.realpathSync(link);
  };
  const found = globSync(patterns, {
    cwd: folder,
    ignore: options.ignore,
    dot: options.hidden ?? false,
    onlyFiles: !options.folders,
    expandDirectories: false,
    fs: { realpathSync } as FileSystemAdapter,
  });
  return found.sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
}

/** Whether a link leads to a folder on the way to itself. */
function leadsBack(link: string): boolean {
  const target = realPathOf(link);
  for (let below = link; below !== path.dirname(below); below = path.dirname(below))
    if (realPathOf(path.dirname(below)) === target) return true;
  return false;
}
