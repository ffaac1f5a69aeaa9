import type { Environment, Plugin, ResolvedConfig } from 'vite';
import { FILTER, RollupAdapter, resolveTable } from '../bundlers/rollup.ts';
import type { Options } from '../options.ts';
import { DevServer } from './dev-server.ts';
import { keepRatersOutOfPrebundle } from './prebundle.ts';

interface VitestHooks {
  configureVitest(context: {
    experimental_defineCacheKeyGenerator?(keyOf: (module: { id: string }) => unknown): void;
  }): void;
}

/** A build is Rollup's. The dev server is in the other files of this folder. */
export function viteHooks(options: Options, anotherPlugin: () => Plugin): Partial<Plugin> {
  // By configuration, since a restart makes the new server before it closes the old one.
  const adapters = new WeakMap<ResolvedConfig, RollupAdapter>();
  const servers = new WeakMap<ResolvedConfig, DevServer>();
  const adapterOf = (config: ResolvedConfig): RollupAdapter => {
    const adapter = adapters.get(config) ?? new RollupAdapter(options, config.root);
    adapters.set(config, adapter);
    return adapter;
  };
  const adapterFor = (environment: Environment) => adapterOf(environment.getTopLevelConfig());
  const serverFor = (environment: Environment) => servers.get(environment.getTopLevelConfig());

  const hooks: Partial<Plugin> & VitestHooks = {
    enforce: 'pre',

    // A build bundles each worker apart, with only the plugins that are listed here.
    config: () => ({ worker: { plugins: () => [anotherPlugin()] } }),

    configEnvironment() {
      return { optimizeDeps: keepRatersOutOfPrebundle('rolldownVersion' in this.meta) };
    },

    async configureServer(server) {
      servers.set(server.config, await DevServer.start(server, adapterOf(server.config).projects));
    },

    // Vitest's cache on disk goes by a module's own text, and would miss an edit to what a package imports.
    configureVitest(context) {
      context.experimental_defineCacheKeyGenerator?.(({ id }) =>
        FILTER.id.some((ours) => ours.test(id)) ? false : undefined,
      );
    },

    buildStart() {
      adapterFor(this.environment).startBuild();
    },

    resolveId: {
      filter: FILTER,
      handler(specifier) {
        return resolveTable(adapterFor(this.environment).projects, specifier);
      },
    },

    load: {
      filter: FILTER,
      handler(id) {
        const { environment } = this;
        const server = serverFor(environment);
        if (server && environment.mode === 'dev') return server.load(environment, id);
        return adapterFor(environment).load(this, id, Boolean(environment.config.build.sourcemap));
      },
    },

    hotUpdate({ modules }) {
      const server = serverFor(this.environment);
      const others = modules.filter((module) => !server?.updates(this.environment, module));
      return others.length < modules.length ? others : undefined;
    },

    generateBundle() {
      adapterFor(this.environment).emitExecutables(this);
    },

    closeWatcher() {
      adapterFor(this.environment).closeWatcher();
    },

    async closeBundle() {
      await serverFor(this.environment)?.close();
    },
  };
  return hooks;
}
