import path from 'node:path';
import { roleOfFile } from '@tame/compiler';
import { findPaths, isFile, withSlashes } from '@tame/node';
import { UserError } from './errors.ts';
import type { Workspace } from './workspace.ts';

export function isPattern(workspace: Workspace, name: string): boolean {
  return /[*?[{]/.test(name) && !isFile(workspace.locate(name));
}

/** The files that arguments name. Patterns are expanded here, as Windows' shells and npm's quoted scripts do not. */
export function locateEntries(workspace: Workspace, names: readonly string[]): string[] {
  const files = names.flatMap((name) =>
    isPattern(workspace, name) ? expand(workspace, name) : workspace.locateFile(name),
  );
  return [...new Set(files)];
}

/** Like a path, a pattern starts from the current folder, or failing that from the root. */
function expand(workspace: Workspace, pattern: string): string[] {
  const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules'];
  for (const folder of [workspace.surroundings.cwd, workspace.root]) {
    const files = findPaths(folder, withSlashes(pattern), { ignore, throughLinks: true })
      .map((name) => path.resolve(folder, name))
      .filter((file) => !file.endsWith('.xml') || roleOfFile(file) !== 'other');
    if (files.length > 0) return files;
  }
  throw new UserError(`no package matches ${pattern}`);
}
