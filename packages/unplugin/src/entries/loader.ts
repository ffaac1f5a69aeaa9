// A loader with no plugin beside it, for Turbopack.
import { fileURLToPath } from 'node:url';
import { loadPackage } from '../bundlers/webpack-load.ts';
import { freshProjects } from '../core/fresh-projects.ts';
import { isInstalled } from '../core/paths.ts';
import type { Options as PluginOptions } from '../options.ts';

/** A loader sees no bundle, so it emits no `.xmle`. */
export type Options = Omit<PluginOptions, 'xmle'>;

type Context = Parameters<typeof loadPackage>[2];

function run(this: Context, source: string): void {
  const projects = freshProjects(this.rootContext, this.getOptions() as Options);
  const request = projects.claim(this.resourcePath + (this.resourceQuery ?? ''));
  const done = this.async();
  // A rule for `*.xml` has promised JavaScript, so XML that is not TAME becomes its text.
  if (!request) {
    done(null, `export default ${JSON.stringify(source)};\n`);
    return;
  }
  // webpack's cache would go by dates. Turbopack's goes by content, and sees a missing file only as a dependency.
  this.cacheable(false);
  // Turbopack's cache would outlive an upgrade of ours. This file changes with every one, as it names hashed chunks.
  // Turbopack refuses a dependency outside the project, which a linked copy would be.
  if (isInstalled(import.meta.url)) this.addDependency(fileURLToPath(import.meta.url));
  const context: Context = this._compiler
    ? this
    : Object.create(this, { addMissingDependency: { value: this.addDependency } });
  loadPackage(projects, request, context, {}).then(
    ({ code, map }) => done(null, code, map && { ...map, file: this.resourcePath }),
    done,
  );
}

// Its type names no bundler, as none need be installed.
const loader: (this: never, source: string) => void = run;

export { loader as default, loader as 'module.exports' };
