import { getOrCreate } from '@tame/util';
import type { Options } from '../options.ts';
import { Projects } from './projects.ts';

const known = new Map<string, Projects>();

/** For a host that gives us one module at a time, and tells of no change. Every file will be read again. */
export function freshProjects(root: string, options: Options): Projects {
  const key = JSON.stringify([root, options], (_, value) => (value instanceof RegExp ? String(value) : value));
  const projects = getOrCreate(known, key, () => new Projects(root, [options]));
  projects.startBuild();
  return projects;
}
