import fs from 'node:fs';
import path from 'node:path';
import { isFolder, stampOf } from './files.ts';
import { type Route, routeOf } from './route.ts';

type FileEvent = 'add' | 'change' | 'unlink';

export interface WatcherOptions {
  /** One save is often several events. Those within this many milliseconds are taken together. */
  readonly delay?: number;
  /** Keeps the process running until `close`. */
  readonly persistent?: boolean;
  /** The names of the files whose coming and going changes a folder. By default those of XML files. */
  readonly listed?: RegExp;
}

/**
 * Tells when a path comes to mean other content: it is edited, created or deleted, or a folder or link on the way to it
 * is replaced. chokidar, like the bundlers' watchers, misses the last of these. So this listens to every folder on the
 * way, and takes an event only as a reason to compare stamps.
 */
export class FileWatcher {
  readonly #onChange: (file: string, event: FileEvent) => void;
  readonly #options: WatcherOptions;
  readonly #stamps = new Map<string, string>();
  /** The watched paths that depend on each lookup. The keys are in lower case, as some disks ignore case. */
  readonly #dependents = new Map<string, Set<string>>();
  readonly #folders = new Map<string, fs.FSWatcher>();
  readonly #routes = new Map<string, Route>();
  readonly #touched = new Set<string>();
  #timer: NodeJS.Timeout | undefined;

  constructor(onChange: (file: string, event: FileEvent) => void, options: WatcherOptions = {}) {
    this.#onChange = onChange;
    this.#options = options;
  }

  /**
   * Watches absolute paths, which need not exist. A folder changes when it gains or loses a folder or a `listed` file.
   * Changes count from now, so add a file before reading it. Tells whether any path is new.
   */
  add(files: Iterable<string>): boolean {
    const added = [...files].filter((file) => !this.#stamps.has(file));
    this.#listen(added);
    for (const file of added) this.#stamps.set(file, stateOf(file, this.#options));
    return added.length > 0;
  }

  /** Looks at a path at once, as when another watcher has reported it. Tells whether it is watched here. */
  check(file: string): boolean {
    const before = this.#stamps.get(file);
    if (before === undefined) return false;
    const now = stateOf(file, this.#options);
    this.#stamps.set(file, now);
    if (now !== before) this.#onChange(file, before ? (now ? 'change' : 'unlink') : 'add');
    return true;
  }

  /** Forgets every path. Others may be added later. */
  close(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const watcher of this.#folders.values()) watcher.close();
    for (const collection of [this.#folders, this.#stamps, this.#dependents, this.#routes, this.#touched])
      collection.clear();
  }

  #listen(files: Iterable<string>): void {
    for (const file of files) {
      const { lookups, end } = routeOf(path.resolve(file), this.#routes);
      for (const lookup of end && isFolder(end) ? [...lookups, path.join(end, '*')] : lookups) {
        const key = lookup.toLowerCase();
        this.#dependents.set(key, (this.#dependents.get(key) ?? new Set<string>()).add(file));
        // It may have been replaced between the lookup and the start of listening.
        if (this.#open(path.dirname(lookup))) this.#touched.add(file);
      }
    }
    if (this.#touched.size > 0) this.#lookSoon();
  }

  /** Tells whether it had to start listening. */
  #open(folder: string): boolean {
    if (this.#folders.has(folder)) return false;
    try {
      const watcher = fs.watch(folder, { persistent: this.#options.persistent ?? false }, (_, name) => {
        this.#touch(path.join(folder, '*'));
        this.#touch(name ? path.join(folder, name) : folder);
      });
      this.#folders.set(folder, watcher.on('error', this.#touch.bind(this, folder)));
      return true;
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (['ENOSPC', 'EMFILE'].includes(code)) process.emitWarning(`${folder} cannot be watched (${code})`);
      return false;
    }
  }

  #touch(lookup: string): void {
    const key = lookup.toLowerCase();
    const dependents = this.#dependents.get(key);
    if (!dependents) return;
    this.#routes.clear();
    for (const file of dependents) this.#touched.add(file);
    // A listener stays with a folder that is moved away, so what is there now needs a new one.
    for (const [folder, watcher] of this.#folders) {
      if (!(folder + path.sep).toLowerCase().startsWith(key + path.sep)) continue;
      watcher.close();
      this.#folders.delete(folder);
    }
    this.#lookSoon();
  }

  #lookSoon(): void {
    this.#timer ??= setTimeout(() => {
      const files = [...this.#touched];
      this.#touched.clear();
      this.#routes.clear();
      this.#timer = undefined;
      this.#listen(files);
      for (const file of files) this.check(file);
    }, this.#options.delay ?? 20);
    if (!this.#options.persistent) this.#timer.unref();
  }
}

function stateOf(file: string, { listed = /\.xml$/ }: WatcherOptions): string {
  if (!isFolder(file)) return stampOf(file);
  try {
    const entries = fs.readdirSync(file, { withFileTypes: true });
    return `/${entries.flatMap((entry) => (entry.isDirectory() || listed.test(entry.name) ? entry.name : []))}`;
  } catch {
    return '/';
  }
}
