import path from 'node:path';
import { findPaths } from '@tame/node';
import { surveyProject } from '@tame/node/survey';
import { locateEntries } from '../entries.ts';
import { UserError } from '../errors.ts';
import { readBytes } from '../io/files.ts';
import type { Workspace } from '../workspace.ts';
import { type BuildOptions, writeOutputs } from './build.ts';

const SCRIPTS = '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte,astro}';
const IMPORTED_NAME = /(?:from|import|require)\s*\(?\s*["'](?:[^"'\n]*\/)?([^"'\n/]+\.xml)["']/g;

/** Writes what the plugin would, for a checkout that has not been built yet. */
export function types(workspace: Workspace, names: string[], options: Pick<BuildOptions, 'roots'>): Promise<number> {
  const entries = names.length > 0 ? locateEntries(workspace, names) : defaultEntries(workspace);
  const other = entries.find((entry) => !entry.endsWith('.xml'));
  if (other) throw new UserError(`${workspace.show(other)} has no types, as scripts can import only .xml packages`);
  return writeOutputs(workspace, entries, { emit: ['dts'], roots: options.roots }, ({ id }) =>
    id.file.replace(/\.xml$/, '.d.xml.ts'),
  );
}

/** An import is matched by its file's name alone, since only the bundler knows where an alias leads. */
function defaultEntries(workspace: Workspace): string[] {
  const { root, surroundings } = workspace;
  const { entries, hasPrograms, packages } = surveyProject(root);
  if (entries.length === 0) throw new UserError(`there is no TAME package under ${root}`);
  const imported = new Set(
    findPaths(surroundings.cwd, SCRIPTS, { ignore: ['**/node_modules', '**/.*/**'] }).flatMap((script) => {
      const text = readBytes(workspace.resolve(script), surroundings.cwd).toString();
      return [...text.matchAll(IMPORTED_NAME)].map(([, name]) => name);
    }),
  );
  const wanted = packages.filter(
    (file) => imported.has(path.basename(file)) || (hasPrograms && entries.includes(file)),
  );
  return wanted.length > 0 ? wanted : entries;
}
