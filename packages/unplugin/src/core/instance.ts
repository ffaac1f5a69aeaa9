import { basename, dirname, posix, resolve } from 'node:path';
import { type Host, Project } from '@tame/compiler';
import { isInside, realPathOf, withSlashes } from '@tame/node';
import { createFilter } from 'unplugin-utils';
import type { Options } from '../options.ts';

/** One use of the plugin, at one spelling of its root. */
export interface Instance {
  readonly options: Options;
  readonly root: string;
  readonly project: Project;
  readonly includes: (file: string) => boolean;
}

/** Bundlers follow symbolic links unless told not to, so a file may come by either path to the root. */
export function instancesOf(options: Options, bundlersRoot: string, host: Host): Instance[] {
  const given = withSlashes(resolve(bundlersRoot, options.root ?? '.'));
  // The first serves packages outside the root. It keeps a link that the option names, so that watchers see it move.
  const named = options.root ? [posix.join(realPathOf(dirname(given)), basename(given))] : [];
  const { core, roots, compat, checks, warnings, include, exclude } = options;
  return [...new Set([...named, realPathOf(given), given])].map((root) => ({
    options,
    root,
    project: new Project({ root, core, roots, compat, checks, warnings, host }),
    includes: createFilter(include, exclude, { resolve: root }),
  }));
}

/**
 * A package belongs to the nearest root that holds it, and one outside every root to the first instance. No instance
 * takes a package from under another's root unless its `include` asks for it, as `/` would lead to the wrong rates.
 */
export function ownerOf(file: string, instances: readonly Instance[]): Instance | undefined {
  const holders = instances.filter(({ root }) => isInside(root, file)).sort((a, b) => b.root.length - a.root.length);
  const others = instances.filter(({ options }) => {
    const isHolder = holders.some((holder) => holder.options === options);
    return holders.length === 0 || (options.include && !isHolder);
  });
  return [...holders, ...others].find(({ includes }) => includes(file));
}
