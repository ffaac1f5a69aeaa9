// One plugin for Rollup, Rolldown and Vite, so that the entry of each works in the others.
import type { Environment, Plugin, ResolvedConfig } from 'vite';
import { PLUGIN_NAME, setUpError } from '../core/messages.ts';
import { Projects } from '../core/projects.ts';
import { BODY_KEY, facadeCode, wantsFacade } from '../hot/facade.ts';
import type { Options } from '../options.ts';
import { DevServer } from '../vite/dev-server.ts';
import { keepRatersOutOfPrebundle } from '../vite/prebundle.ts';
import { vitestHooks } from '../vite/vitest.ts';
import { workerPlugin } from '../vite/worker.ts';
import { RollupAdapter } from './rollup-adapter.ts';
import { FILTER, isOurs, NO_MAP } from './rollup-modules.ts';

interface Api {
  readonly tameOptions: Options;
}

/** Absent under Rollup, Rolldown and Vite 5. */
type InVite = { readonly environment?: Environment };

const OLD_VITE = `${PLUGIN_NAME} needs Vite 6 or later.`;

export function rollupHooks(options: Options, entry: 'vite' | 'rollup'): Partial<Plugin> {
  const api: Api = { tameOptions: options };
  // By configuration, since a restart makes the new server before it closes the old one.
  const adapters = new WeakMap<ResolvedConfig, RollupAdapter | undefined>();
  const servers = new WeakMap<ResolvedConfig, DevServer>();
  let latest: ResolvedConfig | undefined;
  /** For a build that has no configuration of Vite's. */
  let plain: { root: string; adapter: RollupAdapter | undefined } | undefined;

  /** The first instance among some plugins does the work of all. The others get no adapter. */
  const adapterAmong = (plugins: readonly object[], root: string): RollupAdapter | undefined => {
    const apis = plugins.flatMap((plugin) => (plugin as { api?: Partial<Api> }).api ?? []);
    const instances = apis.includes(api) ? apis.filter((other) => other.tameOptions) : [api];
    const all = instances.flatMap(({ tameOptions }) => tameOptions ?? []);
    return instances[0] === api ? new RollupAdapter(new Projects(root, all)) : undefined;
  };
  const configOf = ({ environment }: InVite): ResolvedConfig | undefined => {
    const config = environment?.getTopLevelConfig();
    return config && adapters.has(config) ? config : undefined;
  };
  const adapterFor = (context: InVite): RollupAdapter | undefined => {
    const config = configOf(context);
    return config ? adapters.get(config) : plain?.adapter;
  };
  /** Only for an environment that is served a module at a time. */
  const serverFor = ({ environment }: InVite): DevServer | undefined =>
    environment && !isBundledDev({ environment }) ? servers.get(environment.getTopLevelConfig()) : undefined;

  return {
    api,
    enforce: 'pre',
    ...vitestHooks,

    // A build bundles each worker apart, with only the plugins that are listed here.
    config: () => ({ worker: { plugins: () => [workerPlugin(latest && adapters.get(latest))] } }),

    configEnvironment() {
      // Vite 6 gives this hook no context.
      return { optimizeDeps: keepRatersOutOfPrebundle('rolldownVersion' in (this?.meta ?? {})) };
    },

    configResolved(config) {
      if (!config.environments && entry === 'vite') throw setUpError(OLD_VITE);
      latest = config;
      adapters.set(config, adapterAmong(config.plugins, entry === 'vite' ? config.root : process.cwd()));
    },

    async configureServer(server) {
      // An old server could run a rater, but would not keep it fresh.
      if (!server.environments && server.config.server.watch !== null) throw setUpError(OLD_VITE);
      const adapter = server.environments && adapters.get(server.config);
      if (adapter) servers.set(server.config, await DevServer.start(server, adapter.projects));
    },

    buildStart(input) {
      const root = input.cwd ?? process.cwd();
      if (!configOf(this) && plain?.root !== root) plain = { root, adapter: adapterAmong(input.plugins ?? [], root) };
      const isWatching = isBundledDev(this) || (this.meta.watchMode && this.environment?.mode !== 'dev');
      if (!serverFor(this)) adapterFor(this)?.startBuild(this, isWatching);
    },

    resolveId: {
      filter: FILTER,
      handler(specifier, importer) {
        // Rollup before 4.38 and Vite before 6.3 know no filters.
        if (!isOurs(specifier)) return undefined;
        const server = serverFor(this);
        return server ? server.resolveId(specifier) : adapterFor(this)?.resolveId(this, specifier, importer);
      },
    },

    load: {
      filter: FILTER,
      handler(id) {
        const { environment } = this;
        const [server, adapter] = [serverFor(this), adapterFor(this)];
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
      adapterFor(this)?.watchChange(file);
    },

    buildEnd() {
      adapterFor(this)?.endBuild();
    },

    async generateBundle(_, bundle) {
      if (isBundledDev(this)) return;
      const side = this.environment?.config.consumer ?? (latest?.build.ssr ? 'server' : 'client');
      await adapterFor(this)?.emitExecutables(this, bundle, side);
    },

    closeWatcher() {
      adapterFor(this)?.closeWatcher();
    },

    async closeBundle() {
      const config = configOf(this);
      if (config?.command !== 'serve') return;
      adapters.get(config)?.closeWatcher();
      await servers.get(config)?.close();
    },
  };
}

function isBundledDev({ environment }: InVite): boolean {
  return environment?.config.command === 'serve' && environment.config.isBundled === true;
}
