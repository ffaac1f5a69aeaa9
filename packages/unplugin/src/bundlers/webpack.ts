// webpack, and Rspack, which takes its plugins.
import { fileURLToPath } from 'node:url';
import type { Compilation, Compiler, LoaderContext, Module, RuleSetRule } from 'webpack';
import manifest from '../../../../package.json' with { type: 'json' };
import { emitExecutables } from '../core/executables.ts';
import { PLUGIN_NAME } from '../core/messages.ts';
import { Projects } from '../core/projects.ts';
import { isBundlersQuery, type Request } from '../core/request.ts';
import { facadeCode, wantsFacade } from '../hot/facade.ts';
import type { Options } from '../options.ts';
import { RebuildTrigger } from './rebuild-trigger.ts';
import type { BridgeOptions, Output } from './webpack-bridge.ts';
import { loadPackage } from './webpack-load.ts';

/** A table is imported as a data URL that holds its id, which needs no file and names no path. */
const TABLE_TYPE = 'application/x-tame-table';

const projectsByCompiler = new WeakMap<Compiler, Projects>();

export function applyToWebpack(compiler: Compiler, options: Options): void {
  const shared = projectsByCompiler.get(compiler);
  if (shared) shared.add(options);
  else serve(compiler, new Projects(compiler.options.context ?? process.cwd(), [options]));
}

/** The first instance does the work of all. */
function serve(compiler: Compiler, projects: Projects): void {
  projectsByCompiler.set(compiler, projects);

  let trigger: RebuildTrigger | undefined;
  compiler.hooks.watchRun.tap(PLUGIN_NAME, () => {
    trigger ??= new RebuildTrigger(projects);
    trigger.startBuild();
  });
  compiler.hooks.done.tap(PLUGIN_NAME, () => trigger?.endBuild());
  compiler.hooks.watchClose.tap(PLUGIN_NAME, () => {
    trigger?.close();
    trigger = undefined;
  });
  compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
    projects.startBuild();
    const { Compilation, sources } = compiler.webpack;
    const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
    compilation.hooks.processAssets.tapPromise({ name: PLUGIN_NAME, stage }, async () => {
      for (const { name, text } of await emitExecutables(projects, modulesIn(compilation), compiler.name))
        compilation.emitAsset(name, new sources.RawSource(text));
    });
  });

  const loadRater = async (context: LoaderContext<unknown>): Promise<Output> => {
    const id = context.resourcePath + context.resourceQuery;
    const request = projects.claim(id) as Request;
    // Their caches go by dates, and know nothing of our options or of where links lead. So a rater is kept only in
    // memory, while our watcher vouches for it.
    context.cacheable(trigger !== undefined && !hasCacheOnDisk(compiler));
    if (context.hot && wantsFacade(id, request)) return { code: facadeCode(request, 'webpack') };
    return loadPackage(projects, request, context, { trigger, tableSpecifier: (id) => `data:${TABLE_TYPE},${id}` });
  };
  const loadTable = async (context: LoaderContext<unknown>): Promise<Output> => {
    const code = projects.tables.code(context.resource.slice(context.resource.indexOf(',') + 1));
    if (code === undefined) throw new Error('No rater has this table.');
    return { code };
  };

  const packages: RuleSetRule = {
    test: /\.xml$/,
    include: (file) => projects.claim(file) !== undefined,
    resourceQuery: (query) => !isBundlersQuery(query),
    dependency: { not: ['url'] },
  };
  const tables: RuleSetRule = { mimetype: TABLE_TYPE };
  const { rules } = compiler.options.module;
  // The first loader and the last type win over those of a rule for all XML.
  rules.unshift({ ...packages, use: [bridge('rater', loadRater)] }, { ...tables, use: [bridge('table', loadTable)] });
  rules.push(...[packages, tables].map((rule) => ({ ...rule, type: 'javascript/esm', sideEffects: false })));
}

/** The `ident` is part of a module's key in their caches. */
function bridge(name: string, load: BridgeOptions['load']) {
  // The build puts every chunk in one folder.
  const loader = fileURLToPath(new URL('./webpack-bridge.js', import.meta.url));
  return { loader, ident: `tame-${name}-${manifest.version}`, options: { load } };
}

/** Rspack 1 has it among its experiments. */
function hasCacheOnDisk({ options }: Compiler): boolean {
  const caches: unknown[] = [options.cache, Reflect.get(options.experiments, 'cache')];
  return caches.some((cache) => ['filesystem', 'persistent'].includes(Reflect.get(Object(cache), 'type')));
}

/** The ids of the modules that are left in the output, alone or concatenated. */
function modulesIn({ chunks, chunkGraph }: Compilation): string[] {
  const modules = [...chunks].flatMap((chunk) => chunkGraph.getChunkModules(chunk));
  return modules
    .flatMap((module: Module & { modules?: Module[] }) => module.modules ?? module)
    .flatMap((module: Module & { resource?: string }) => module.resource ?? []);
}
