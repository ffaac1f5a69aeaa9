import path from 'node:path';
import type { Options } from '@tame/compiler';
import { isFile, isFolder, withSlashes } from '@tame/node';

/** The plugin's options, as far as they bear on what a project means. Its folders are absolute. */
export interface Settings extends Omit<Options, 'host'> {
  readonly root: string;
  readonly include?: string | string[];
  readonly exclude?: string | string[];
}

type Rule = readonly [wanted: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string';
const oneOf = (...choices: unknown[]): Rule => [choices.join(' or '), (value) => choices.includes(value)];
const LEVEL = oneOf('off', 'warn', 'error');
const GLOBS: Rule = ['a glob or a list of globs', (value) => [value].flat().every(isText)];

const RULES: Record<keyof Settings, Rule> = {
  root: ['a folder', isText],
  core: ['a folder or builtin', isText],
  roots: oneOf('package', 'program'),
  compat: oneOf(true, false),
  checks: LEVEL,
  warnings: [
    `a mapping of codes to ${LEVEL[0]}`,
    (value) => typeof value === 'object' && Object.values(value as object).every(LEVEL[1]),
  ],
  include: GLOBS,
  exclude: GLOBS,
};

/** Of several layers the later counts. What is empty is not set, and what is wrong is left out with a complaint. */
export function readSettings(folder: string, layers: readonly unknown[]): { settings: Settings; complaints: string[] } {
  const complaints: string[] = [];
  const given: Record<string, unknown> = {};
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    if (!Object.hasOwn(RULES, name) || [value ?? ''].flat().every((each) => each === '')) continue;
    const [wanted, accepts] = RULES[name as keyof Settings];
    if (accepts(value)) given[name] = value;
    else complaints.push(`the setting \`${name}\` must be ${wanted}`);
  }

  const options = given as Partial<Settings>;
  let root = path.resolve(folder, options.root ?? '.');
  if (!isFolder(root)) {
    complaints.push(`the root ${root} is not a folder`);
    root = folder;
  }
  let { core } = options;
  if (core !== undefined && core !== 'builtin') {
    const candidates = [path.resolve(root, core), path.resolve(folder, core)];
    core = candidates.find((each) => isFile(path.join(each, 'base.xml')));
    if (!core) complaints.push(`${options.core} is not a standard library: it has no base.xml`);
  }
  return { settings: { ...options, root: withSlashes(root), core: core && withSlashes(core) }, complaints };
}
