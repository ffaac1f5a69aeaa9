import { posix } from 'node:path';
import { type Diagnostic, formatDiagnostic, type Program } from '@tame/compiler';
import type { DevEnvironment, EnvironmentModuleNode, ViteDevServer } from 'vite';
import { loadTable, NO_MAP, resolverOf, type Source, TABLE_ID, tableSpecifier } from '../bundlers/rollup-modules.ts';
import { errorOf, errorsOf, PLUGIN_NAME, toLog, withoutStack } from '../core/messages.ts';
import type { Projects } from '../core/projects.ts';
import { render } from '../core/render.ts';
import { parseRequest, type Request } from '../core/request.ts';
import type { Resolver } from '../core/resolve.ts';
import { facadeCode, wantsFacade } from '../hot/facade.ts';
import { signalsIn } from '../hot/signals.ts';
import { Access, deniedMessage } from './access.ts';
import { HotUpdates } from './hot-updates.ts';
import { LazyDeclarations } from './lazy-declarations.ts';
import { invalidateInNuxt, noteNuxtServer } from './nuxt.ts';
import { Pages } from './pages/pages.ts';
import { Served } from './served.ts';
import { serveSourceMaps, withMapLink } from './source-maps.ts';
import { isVitest } from './vitest.ts';
import { SourceWatcher } from './watcher.ts';

/** Answers a dev server's requests for packages, and keeps the answers fresh. */
export class DevServer {
  readonly #server: ViteDevServer;
  readonly #projects: Projects;
  readonly #access: Access;
  readonly #served: Served[] = [];
  readonly #watcher: SourceWatcher;
  readonly #declarations: LazyDeclarations;
  readonly #pages: Pages;
  readonly #forgetInNuxt: () => void;
  /** Absent with `server.hmr: false`, as under Vitest. */
  readonly #hotUpdates: HotUpdates | undefined;

  static async start(server: ViteDevServer, projects: Projects): Promise<DevServer> {
    // Not at the top, where the other bundlers' entries would need Vite too.
    const { isFileLoadingAllowed } = await import('vite');
    return new DevServer(server, projects, new Access(server.environments.client.config, isFileLoadingAllowed));
  }

  private constructor(server: ViteDevServer, projects: Projects, access: Access) {
    this.#server = server;
    this.#projects = projects;
    this.#access = access;
    this.#forgetInNuxt = noteNuxtServer(server);
    this.#watcher = new SourceWatcher(server, projects, (file) => this.#onChange(file));
    this.#declarations = new LazyDeclarations(projects, (diagnostics) => this.#warn(diagnostics));
    if (server.config.server.hmr !== false)
      this.#hotUpdates = new HotUpdates(server, this.#served, (served) => this.#compile(served));
    const resolver = resolverIn(server.environments.client);
    this.#pages = new Pages({ projects, access, resolver, base: server.config.base });
    server.middlewares.use(serveSourceMaps((number) => this.#served[number]));
    server.middlewares.use((request, response, next) => this.#pages.handle(request, response, next).catch(next));
  }

  /** A table's id is a path below the root, which gives it one URL whatever rater imports it. */
  resolveId(specifier: string): string | undefined {
    const id = TABLE_ID.exec(specifier)?.[1];
    return id && posix.join(this.#server.config.root, tableSpecifier(id));
  }

  async load(environment: DevEnvironment, id: string): Promise<Source | undefined> {
    const file = parseRequest(id)?.file;
    if (file === undefined) return loadTable(this.#projects, id);
    // Vite then refuses it as it would any other file.
    if (environment.config.consumer === 'client' && !this.#access.allows(file)) return undefined;
    const request = this.#projects.claim(id);
    if (!request) return undefined;
    if (this.#hotUpdates && wantsFacade(id, request))
      return { code: facadeCode(request, 'vite', await signalsIn(environment, file)), map: NO_MAP, moduleType: 'js' };
    return this.#loadCompiled(this.#servedAt(environment, id, request));
  }

  /**
   * What Vite should update for a change of `file`, in place of `modules`. A page's raters are left out, as they are
   * compiled first. A server's go Vite's way, where a framework may reload the pages that it rendered with them.
   */
  modulesToUpdate(
    environment: DevEnvironment,
    file: string,
    modules: EnvironmentModuleNode[],
  ): EnvironmentModuleNode[] {
    const here = this.#served.filter((served) => served.environment === environment);
    const others = modules.filter((node) => !here.some(({ id, facades }) => id === node.id || facades.includes(node)));
    const changed = here.filter((served) => !served.isForBrowser && served.isAffectedBy(file));
    return [...others, ...changed.flatMap((served) => served.prepareUpdate() ?? [])];
  }

  async close(): Promise<void> {
    this.#watcher.close();
    this.#forgetInNuxt();
    await this.#declarations.flush();
  }

  #servedAt(environment: DevEnvironment, id: string, request: Request): Served {
    const known = this.#served.find((served) => served.environment === environment && served.id === id);
    const served = known ?? new Served(environment, id, request);
    if (!known) this.#served.push(served);
    return served;
  }

  async #loadCompiled(served: Served): Promise<Source> {
    // Each of Vitest's projects has a server that hears of no change. It only finds its modules invalidated.
    if (this.#server.config.server.watch === null) this.#projects.startBuild();
    const program = await this.#compile(served);
    if (!this.#hotUpdates) served.linkFiles();
    if (!program) {
      served.wasRefused = true;
      // A copy, as Vite writes on what it catches.
      throw Object.assign(withoutStack(served.error?.message ?? ''), served.error);
    }
    served.announced ??= program;
    const logsChecks = !isVitest(this.#server.config);
    const { code, sourceMap } = await render(this.#projects, served.request, program, { tableSpecifier, logsChecks });
    if (!served.isForBrowser || !this.#hotUpdates || !sourceMap)
      return { code, map: sourceMap?.('relative') ?? NO_MAP, moduleType: 'js' };
    served.sourceMap = sourceMap;
    return { code: withMapLink(code, served, this.#served.indexOf(served)), map: NO_MAP, moduleType: 'js' };
  }

  async #compile(served: Served): Promise<Program | undefined> {
    const { request, environment } = served;
    const resolver = resolverIn(environment);
    const { files, diagnostics, program } = await this.#projects.build(request, resolver);
    served.files = new Set(files);
    served.noteImporters();

    const denied = served.isForBrowser ? this.#access.firstDenied(files) : undefined;
    if (denied) served.error = withoutStack(deniedMessage(denied, this.#projects.root));
    else served.error = program ? undefined : this.#overlayError(diagnostics, request.file);
    this.#warn(diagnostics);
    if (program && request.kind === 'rater') this.#declarations.schedule(request.file);
    return served.error ? undefined : program;
  }

  /** The overlay opens an editor at the error's place, and editors count columns from 1. */
  #overlayError(diagnostics: readonly Diagnostic[], entry: string): Error {
    const log = toLog(errorsOf(diagnostics), entry, this.#projects.locator(entry));
    return errorOf({ ...log, loc: { ...log.loc, column: log.loc.column + 1 } });
  }

  #onChange(file: string): void {
    this.#projects.invalidate(file);
    this.#pages.onChange(file);
    for (const served of this.#served) {
      if (!served.isAffectedBy(file)) continue;
      served.invalidate();
      if (!served.isForBrowser) invalidateInNuxt(served.id);
      this.#hotUpdates?.schedule(served);
    }
  }

  #warn(diagnostics: readonly Diagnostic[]): void {
    for (const warning of this.#projects.newWarnings(diagnostics))
      this.#server.config.logger.warn(`[${PLUGIN_NAME}] ${formatDiagnostic(warning)}`, { timestamp: true });
  }
}

function resolverIn({ pluginContainer }: DevEnvironment): Resolver {
  return resolverOf({ resolve: (specifier, importer) => pluginContainer.resolveId(specifier, importer) });
}
