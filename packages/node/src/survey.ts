import path from 'node:path';
import { type Role, roleOfFile } from '@tame/compiler';
import { isFile } from './files.ts';
import { findPaths } from './scan.ts';

export interface Survey {
  /** The programs. In a project that marks none as one, every package. */
  readonly entries: string[];
  readonly hasPrograms: boolean;
  /** Every package, whether a program or not. */
  readonly packages: string[];
  /** What each XML file is. */
  readonly roles: ReadonlyMap<string, Role>;
  /** The folders and files that it looked at. While these stay the same, so does the survey. */
  readonly examined: string[];
}

/** Finds what a project builds. Maps, forms and other XML are passed over, as are dependencies and the toolchain. */
export function surveyProject(root: string): Survey {
  const ignore = ['**/node_modules', '**/.*/**', ...(isFile(path.join(root, 'rater/core/base.xml')) ? ['rater'] : [])];
  const found = findPaths(root, '**', { ignore, folders: true }).filter((name) => /(\/|\.xml)$/.test(name));
  const examined = ['.', ...found].map((name) => path.resolve(root, name));
  const roles = new Map(examined.filter((file) => file.endsWith('.xml')).map((file) => [file, roleOfFile(file)]));
  const packages = examined.filter((file) => roles.get(file) === 'program' || roles.get(file) === 'library');
  const programs = packages.filter((file) => roles.get(file) === 'program');
  const hasPrograms = programs.length > 0;
  return { entries: hasPrograms ? programs : packages, hasPrograms, packages, roles, examined };
}
