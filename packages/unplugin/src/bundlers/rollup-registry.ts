import type { Environment, ResolvedConfig } from 'vite';
import { Projects } from '../core/projects.ts';
import type { Options } from '../options.ts';
import { RollupAdapter } from './rollup-adapter.ts';

/** A hook's context. It has no environment under Rollup, Rolldown and Vite 5. */
export interface InVite {
  readonly environment?: Environment;
}

interface Api {
  readonly tameOptions: () => Options;
}

/**
 * Finds the adapter for a hook. Instances find each other by their `api`: the first in a list of plugins
 * does the work of all, and the others have no adapter.
 */
export class AdapterRegistry {
  /** It holds a function, which stays the same when a framework copies its configuration. */
  readonly api: Api;
  /** By configuration, since a restart makes the new server before it closes the old one. */
  readonly #byConfig = new WeakMap<ResolvedConfig, RollupAdapter | undefined>();
  /** For a build that has no configuration of Vite's. */
  #plain: { root: string; adapter: RollupAdapter | undefined } | undefined;

  constructor(options: Options) {
    this.api = { tameOptions: () => options };
  }

  configure(config: ResolvedConfig, root: string): void {
    this.#byConfig.set(config, this.#among(config.plugins, root));
  }

  startBuild(context: InVite, plugins: readonly object[], root: string): void {
    if (!this.#configOf(context) && this.#plain?.root !== root)
      this.#plain = { root, adapter: this.#among(plugins, root) };
  }

  ofConfig(config: ResolvedConfig): RollupAdapter | undefined {
    return this.#byConfig.get(config);
  }

  of(context: InVite): RollupAdapter | undefined {
    const config = this.#configOf(context);
    return config ? this.ofConfig(config) : this.#plain?.adapter;
  }

  #configOf({ environment }: InVite): ResolvedConfig | undefined {
    const config = environment?.getTopLevelConfig();
    return config && this.#byConfig.has(config) ? config : undefined;
  }

  #among(plugins: readonly { api?: Partial<Api> }[], root: string): RollupAdapter | undefined {
    const listed = plugins.flatMap(({ api }) => api?.tameOptions ?? []);
    const own = this.api.tameOptions;
    // A tool that wraps plugins may hide this one from the list.
    const instances = listed.includes(own) ? listed : [own];
    const options = instances.map((optionsOf) => optionsOf());
    return instances[0] === own ? new RollupAdapter(new Projects(root, options)) : undefined;
  }
}
