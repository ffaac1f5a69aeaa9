import type { Program } from '@tame/compiler';
import type { ErrorPayload, ViteDevServer, WebSocketClient } from 'vite';
import { bodyId, isBody, RUNNING_EVENT } from '../hot/facade.ts';
import type { Served } from './served.ts';

/** Compiles a module again, and sets its `files` and `error`. */
type Compile = (served: Served) => Promise<Program | undefined>;

/**
 * Tells pages of edits. A module is compiled before anyone is told, so that after a mistake they
 * fetch nothing and keep the rater that they have.
 */
export class HotUpdates {
  readonly #server: ViteDevServer;
  readonly #compile: Compile;
  readonly #all: readonly Served[];
  readonly #stale = new Set<Served>();
  /** The raters that each page has running. */
  readonly #running = new WeakMap<WebSocketClient['socket'], Set<string>>();
  #queue: Promise<void> = Promise.resolve();

  constructor(server: ViteDevServer, all: readonly Served[], compile: Compile) {
    this.#server = server;
    this.#all = all;
    this.#compile = compile;
    server.ws.on(RUNNING_EVENT, (key: string, { socket }: WebSocketClient) => {
      this.#running.set(socket, (this.#running.get(socket) ?? new Set<string>()).add(key));
    });
    // Vite's own report of a failed request is lost to a page that has not connected yet, if some other page has.
    server.ws.on('connection', (socket) => {
      const refused = all.find((served) => isShownBroken(served) && served.wasRefused);
      if (refused?.error) socket.send(JSON.stringify(overlayOf(refused.error)));
    });
  }

  schedule(served: Served): void {
    this.#stale.add(served);
    this.#queue = this.#queue
      .then(() => this.#flush())
      .catch((error: Error) => this.#server.config.logger.error(error.stack ?? error.message, { error }));
  }

  async #flush(): Promise<void> {
    if (this.#stale.size === 0) return;
    // Changes that came together, as from a checkout, are taken together.
    await new Promise((resolve) => setImmediate(resolve));
    const batch = [...this.#stale].filter((served) => served.isInUse);
    this.#stale.clear();

    const reports = new Set<string>();
    for (const served of batch) {
      const hadError = served.error !== undefined;
      const program = await this.#compile(served);
      if (served.error) reports.add(reportOf(served.error));
      else if (hadError || served.wasRefused || !isSame(program, served.announced))
        await this.#announce(served, program);
    }
    for (const report of reports) this.#server.config.logger.error(report, { timestamp: true });
    this.#showOverlay();
  }

  async #announce(served: Served, program: Program | undefined): Promise<void> {
    served.announced = program;
    const node = served.isForBrowser && served.prepareUpdate();
    if (node) await served.environment.reloadModule(node);
    if (served.wasRefused && served.isForBrowser) this.#reloadPagesWithout(served);
    served.wasRefused = false;
  }

  /** A browser remembers a failed import, so only a reload helps. Pages that have the rater keep their state. */
  #reloadPagesWithout({ id, request }: Served): void {
    const { ws } = this.#server;
    // With no page connected, this takes the place of the error that Vite keeps for the next one.
    if (ws.clients.size === 0) ws.send({ type: 'full-reload' });
    for (const client of ws.clients) {
      const isRunning = isBody(id) && this.#running.get(client.socket)?.has(bodyId(request));
      if (!isRunning) client.send({ type: 'full-reload' });
    }
  }

  /** Any update clears the overlay, so it is shown again while some rater is still broken. */
  #showOverlay(): void {
    const broken = this.#all.find(isShownBroken);
    // Vite would keep the error for the next page, which may come after the fix.
    if (!broken?.error || this.#server.ws.clients.size === 0) return;
    const { hot } = broken.environment;
    // Vite's client reloads the page if its first update finds the overlay open. This one comes first.
    hot.send({ type: 'update', updates: [] });
    hot.send(overlayOf(broken.error));
  }
}

function isShownBroken({ error, isForBrowser, isInUse }: Served): boolean {
  return error !== undefined && isForBrowser && isInUse;
}

function overlayOf(error: Error): ErrorPayload {
  return { type: 'error', err: { ...error, message: error.message, stack: '' } };
}

/** The compiler keeps a package's object for as long as nothing that it depends on changes. */
function isSame(a: Program | undefined, b: Program | undefined): boolean {
  return (
    a?.packages.length === b?.packages.length && a?.packages.every((object, i) => object === b?.packages[i]) === true
  );
}

function reportOf({ message, frame }: Partial<ErrorPayload['err']>): string {
  return [message, frame].filter(Boolean).join('\n');
}
