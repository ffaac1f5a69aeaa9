import { basename } from 'node:path';
import type { ViteDevServer } from 'vite';
import { eventBetween, FileWatcher, stampOf } from '../core/file-watcher.ts';
import { isBelow, isInstalled, isPackageFile, withSlashes } from '../core/paths.ts';

/** Longer than the time for which Vite's watcher drops further changes to a file. */
const SETTLING_MS = 100;

/** Tells of every file that changes, appears or goes and that a rater could depend on. */
export class SourceWatcher {
  readonly #server: ViteDevServer;
  /** Reports through Vite's watcher, so that Vitest hears too. */
  readonly #outsideRoot: FileWatcher;
  readonly #timers = new Map<string, NodeJS.Timeout>();
  #isClosed = false;

  constructor(server: ViteDevServer, onChange: (file: string) => void) {
    this.#server = server;
    this.#outsideRoot = new FileWatcher((event, file) => server.watcher.emit(event, file));
    for (const event of ['add', 'change', 'unlink']) {
      // Ahead of Vite and Vitest, which may ask for a module as soon as they hear.
      server.watcher.prependListener(event, (path: string) => {
        const file = withSlashes(path);
        if (!isPackageFile(file) && basename(file) !== 'package.json') return;
        this.#lookAgainLater(file);
        onChange(file);
      });
    }
  }

  /** Vite itself watches all below its root, and nothing that is installed. */
  add(files: readonly string[]): void {
    const { root, server } = this.#server.config;
    if (server.watch === null || this.#isClosed) return;
    this.#outsideRoot.add(files.filter((file) => !isBelow(root, file) && !isInstalled(file)));
  }

  close(): void {
    this.#isClosed = true;
    this.#outsideRoot.clear();
    for (const timer of this.#timers.values()) clearTimeout(timer);
  }

  /** A save may be two writes, of which Vite's watcher would report only the first. */
  #lookAgainLater(file: string): void {
    const before = stampOf(file);
    const look = (): void => {
      this.#timers.delete(file);
      const now = stampOf(file);
      if (now !== before) this.#server.watcher.emit(eventBetween(before, now), file);
    };
    clearTimeout(this.#timers.get(file));
    this.#timers.set(file, setTimeout(look, SETTLING_MS).unref());
  }
}
