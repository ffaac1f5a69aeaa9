// The `.xmle` files of a build. Each holds what the bundle links and no more, since it may be published beside it.
import { resolve } from 'node:path';
import { emitXmle, type Program } from '@tame/compiler';
import { pathFrom, writeIfChanged } from '@tame/node';
import { getOrCreate, memoize } from '@tame/util';
import { confined } from './paths.ts';
import type { Projects } from './projects.ts';
import { parseRequest, type Request } from './request.ts';

export interface Asset {
  /** From the output folder. */
  readonly name: string;
  readonly text: string;
}

/** A rebuild that leaves a program as it was does not print it again. */
const xmleOf = memoize(emitXmle);

/** What each of an app's bundles last linked, by file in an `xmle` folder. Frameworks make a new plugin for each. */
const linkedByTarget = new Map<string, Map<string, Request['only']>>();

/**
 * Takes the ids of the modules in a bundle. It writes the executables that have a folder of their own, and gives those
 * that go beside the bundle. `bundleName` tells an app's bundles apart, such as the browser's and the server's.
 */
export async function emitExecutables(projects: Projects, ids: Iterable<string>, bundleName = ''): Promise<Asset[]> {
  const linked = linkedBy(projects, ids);
  const programs = new Map<string, Program>();
  for (const [file, only] of linked) {
    const { program } = await projects.build({ file, only });
    if (program) programs.set(file, program);
  }

  const assets: Asset[] = [];
  for (const [file, name] of namesOf(programs, projects.commonRoot)) {
    const { xmle } = projects.ownerOf(file).options;
    if (typeof xmle !== 'string') {
      assets.push({ name, text: xmleOf(programs.get(file) as Program) });
      continue;
    }
    const target = resolve(projects.root, xmle, name);
    const key = JSON.stringify([target, file]);
    const byBundle = getOrCreate(linkedByTarget, key, () => new Map<string, Request['only']>());
    byBundle.set(bundleName, linked.get(file));
    const { program } = await projects.build({ file, only: [...byBundle.values()].reduce(union) });
    if (program) await writeIfChanged(target, xmleOf(program));
  }
  return assets;
}

/** For each package, all that its imports link together. */
function linkedBy(projects: Projects, ids: Iterable<string>): Map<string, Request['only']> {
  const linked = new Map<string, Request['only']>();
  for (const { file, kind, only } of [...ids].sort().flatMap((id) => parseRequest(id) ?? [])) {
    if (kind !== 'rater' || !projects.entries.has(file) || projects.ownerOf(file).options.xmle === false) continue;
    linked.set(file, linked.has(file) ? union(linked.get(file), only) : only);
  }
  return linked;
}

/** No list stands for the whole package. */
function union(a: Request['only'], b: Request['only']): Request['only'] {
  return a && b && [...new Set([...a, ...b])];
}

/** Packages of one name, as under two roots, go by their paths instead, and as a last resort get a number. */
function namesOf(programs: ReadonlyMap<string, Program>, root: string): Map<string, string> {
  const names = new Map([...programs].map(([file, { entry }]) => [file, `${confined(entry.name)}.xmle`]));
  const isShared = (name: string): boolean =>
    [...names.values()].filter((other) => other.toLowerCase() === name.toLowerCase()).length > 1;
  // A path may in turn be the name of a third package.
  for (let round = 0; round < 2; round++) {
    for (const [file] of [...names].filter(([, name]) => isShared(name)))
      names.set(file, `${confined(pathFrom(root, file))}e`);
  }
  for (const [i, [file, name]] of [...names].entries())
    if (isShared(name)) names.set(file, name.replace(/\.xmle$/, `-${i + 1}$&`));
  return names;
}
