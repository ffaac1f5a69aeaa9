import path from 'node:path';
import { EXTENSIONS, roleOfFile } from '@tame/compiler';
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

/**
 * The file of a command's rater. A data file is a package too, but has no premium, so it is taken only if some of its
 * values are asked for by their `names`.
 */
export function locateRater(workspace: Workspace, argument: string, names: readonly string[] = []): string {
  const file = workspace.locateFile(argument);
  const extension = path.extname(file).toLowerCase();
  const isData = extension !== '.xml' && EXTENSIONS.some((each) => each === extension);
  if (!isData || names.length > 0) return file;
  const kind = extension === '.dat' || extension === '.typelist' ? 'a list' : 'a table';
  throw new UserError(`${argument} is ${kind}, not a rater: name the rater's .xml package in its place`);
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
