import { basename } from 'node:path';
import { FileWatcher, withSlashes } from '@tame/node';
import type { ViteDevServer } from 'vite';
import { isPackageFile } from '../core/paths.ts';
import type { Projects } from '../core/projects.ts';

/**
 * Tells once of every change that a rater could depend on. Vite's watcher is the quicker and may poll, but it misses
 * links, folders that are swapped, what is outside its root, and the second of two quick saves. Ours fills in.
 */
export class SourceWatcher {
  readonly #watcher: FileWatcher;
  readonly #projects: Projects;
  readonly #watch = (file: string): void => void this.#watcher.add([file]);
  /** Set while one watcher's report is being passed to the other, which must not pass it back. */
  #isRelaying = false;

  constructor(server: ViteDevServer, projects: Projects, onChange: (file: string) => void) {
    this.#projects = projects;
    if (server.config.server.watch !== null) projects.readListeners.add(this.#watch);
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

  close(): void {
    this.#projects.readListeners.delete(this.#watch);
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
