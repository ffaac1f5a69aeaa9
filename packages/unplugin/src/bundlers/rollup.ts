// One plugin for Rollup, Rolldown and Vite, so that the entry of each works in the others.
import type { Plugin, ResolvedConfig } from 'vite';
import { PLUGIN_NAME, setUpError } from '../core/messages.ts';
import { BODY_KEY, facadeCode, wantsFacade } from '../hot/facade.ts';
import type { Options } from '../options.ts';
import { DevServer } from '../vite/dev-server.ts';
import { keepRatersOutOfPrebundle } from '../vite/prebundle.ts';
import { vitestHooks } from '../vite/vitest.ts';
import { workerPlugin } from '../vite/worker.ts';
import { FILTER, isOurs, NO_MAP } from './rollup-modules.ts';
import { AdapterRegistry, type InVite } from './rollup-registry.ts';

const OLD_VITE = `${PLUGIN_NAME} needs Vite 6 or later.`;

export function rollupHooks(options: Options, entry: 'vite' | 'rollup'): Partial<Plugin> {
  const adapters = new AdapterRegistry(options);
  const servers = new WeakMap<ResolvedConfig, DevServer>();
  let latest: ResolvedConfig | undefined;
  /** Only for an environment that is served a module at a time. */
  const serverFor = ({ environment }: InVite): DevServer | undefined =>
    environment && !isBundledDev({ environment }) ? servers.get(environment.getTopLevelConfig()) : undefined;

  return {
    api: adapters.api,
    enforce: 'pre',
    ...vitestHooks,

    // A build bundles each worker apart, with only the plugins that are listed here.
    config: () => ({ worker: { plugins: () => [workerPlugin(latest && adapters.ofConfig(latest))] } }),

    configEnvironment() {
      // Vite 6 gives this hook no context.
      return { optimizeDeps: keepRatersOutOfPrebundle('rolldownVersion' in (this?.meta ?? {})) };
    },

    configResolved(config) {
      if (!config.environments && entry === 'vite') throw setUpError(OLD_VITE);
      latest = config;
      adapters.configure(config, entry === 'vite' ? config.root : process.cwd());
    },

    async configureServer(server) {
      // An old server could run a rater, but would not keep it fresh.
      if (!server.environments && server.config.server.watch !== null) throw setUpError(OLD_VITE);
      const adapter = server.environments && adapters.ofConfig(server.config);
      if (adapter) servers.set(server.config, await DevServer.start(server, adapter.projects));
    },

    buildStart(input) {
      adapters.startBuild(this, input.plugins ?? [], input.cwd ?? process.cwd());
      const isWatching = isBundledDev(this) || (this.meta.watchMode && this.environment?.mode !== 'dev');
      if (!serverFor(this)) adapters.of(this)?.startBuild(this, isWatching);
    },

    resolveId: {
      filter: FILTER,
      handler(specifier, importer) {
        // Rollup before 4.38 and Vite before 6.3 know no filters.
        if (!isOurs(specifier)) return undefined;
        const server = serverFor(this);
        return server ? server.resolveId(specifier) : adapters.of(this)?.resolveId(this, specifier, importer);
      },
    },

    load: {
      filter: FILTER,
      handler(id) {
        const { environment } = this;
        const [server, adapter] = [serverFor(this), adapters.of(this)];
        if (server && environment.mode === 'dev') return server.load(environment, id);
        const isHot = isBundledDev(this);
        const request = isHot && adapter?.projects.claim(id);
        if (request && wantsFacade(id, request))
          return { code: facadeCode(request, 'vite'), map: NO_MAP, moduleType: 'js' };
        const needsMap = !environment || isHot || Boolean(environment.config.build.sourcemap);
        return adapter?.load(this, id, { needsMap, logsChecks: isHot });
      },
    },

    hotUpdate({ file, modules }) {
      return serverFor(this)?.modulesToUpdate(this.environment, file, modules);
    },

    // Vite's bundled dev mode takes the acceptance of a body for a dynamic import.
    onLog: (_, { code, message }) =>
      code === 'INEFFECTIVE_DYNAMIC_IMPORT' && message.includes(BODY_KEY) ? false : undefined,

    watchChange(file) {
      adapters.of(this)?.watchChange(file);
    },

    buildEnd() {
      adapters.of(this)?.endBuild();
    },

    async generateBundle(_, bundle) {
      if (isBundledDev(this)) return;
      const side = this.environment?.config.consumer ?? (latest?.build.ssr ? 'server' : 'client');
      await adapters.of(this)?.emitExecutables(this, bundle, side);
    },

    closeWatcher() {
      adapters.of(this)?.closeWatcher();
    },

    async closeBundle() {
      const config = this.environment?.getTopLevelConfig();
      if (config?.command !== 'serve') return;
      adapters.ofConfig(config)?.closeWatcher();
      await servers.get(config)?.close();
    },
  };
}

function isBundledDev({ environment }: InVite): boolean {
  return environment?.config.command === 'serve' && environment.config.isBundled === true;
}
