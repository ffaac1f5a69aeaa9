import { basename } from 'node:path';
import { FileWatcher, withSlashes } from '@tame/node';
import type { ViteDevServer } from 'vite';
import { isPackageFile } from '../core/paths.ts';

/**
 * Tells once of every change that a rater could depend on. Vite's watcher is the quicker and may poll, but it misses
 * links, folders that are swapped, what is outside its root, and the second of two quick saves. Ours fills in.
 */
export class SourceWatcher {
  readonly #watcher: FileWatcher;
  #isOff: boolean;
  /** Set while one watcher's report is being passed to the other, which must not pass it back. */
  #isRelaying = false;

  constructor(server: ViteDevServer, onChange: (file: string) => void) {
    this.#isOff = server.config.server.watch === null;
    this.#watcher = new FileWatcher((file, event) => {
      onChange(file);
      // Vitest and frameworks listen to Vite's watcher.
      this.#relay(() => server.watcher.emit(event, file));
    });
    for (const event of ['add', 'change', 'unlink']) {
      // Ahead of Vite and Vitest, which may ask for a module as soon as they hear.
      server.watcher.prependListener(event, (path: string) => {
        const file = withSlashes(path);
        if (isPackageFile(file) || basename(file) === 'package.json')
          this.#relay(() => this.#watcher.check(file) || onChange(file));
      });
    }
  }

  add(files: readonly string[]): void {
    if (!this.#isOff) this.#watcher.add(files);
  }

  close(): void {
    this.#isOff = true;
    this.#watcher.close();
  }

  #relay(report: () => void): void {
    if (this.#isRelaying) return;
    this.#isRelaying = true;
    try {
      report();
    } finally {
      this.#isRelaying = false;
    }
  }
}
