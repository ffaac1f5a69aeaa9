import fs from 'node:fs';
import path from 'node:path';
import { getOrCreate } from '@tame/compiler';
import { statOf } from './files.ts';

/** An editor saves in several steps. They count as one change if they come within this many milliseconds. */
const SETTLING_TIME = 40;

/** Watches folders, not files, so that it sees a file that is replaced, or that does not exist yet. */
export class FolderWatcher {
  /** By path and inode, since a folder that is made again needs a new watcher. */
  readonly #watchers = new Map<string, fs.FSWatcher>();
  readonly #changed = new Set<string>();
  #wake: (() => void) | undefined;
  #isClosed = false;

  /** Watches these folders and no others; for one that is missing, the nearest above it. Tells whether any is new. */
  watch(folders: Iterable<string>): boolean {
    const wanted = new Map([...new Set(folders)].map(nearestExisting));
    for (const [key, watcher] of this.#watchers) {
      if (wanted.has(key)) continue;
      watcher.close();
      this.#watchers.delete(key);
    }
    const before = this.#watchers.size;
    for (const [key, folder] of this.#isClosed ? [] : wanted) {
      try {
        getOrCreate(this.#watchers, key, () => this.#open(folder));
      } catch (thrown) {
        if (!['ENOENT', 'EACCES'].includes((thrown as NodeJS.ErrnoException).code ?? '')) throw thrown;
      }
    }
    return this.#watchers.size > before;
  }

  /** The paths that changed since the last call, once there are any. None after `close`. */
  async changes(): Promise<string[]> {
    if (this.#changed.size === 0 && !this.#isClosed) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    await new Promise((resolve) => setTimeout(resolve, SETTLING_TIME));
    const changed = this.#isClosed ? [] : [...this.#changed];
    this.#changed.clear();
    return changed;
  }

  close(): void {
    this.#isClosed = true;
    this.watch([]);
    this.#wake?.();
  }

  #open(folder: string): fs.FSWatcher {
    const note = (name: string | null): void => {
      this.#changed.add(path.join(folder, name ?? ''));
      this.#wake?.();
    };
    return fs.watch(folder, (_event, name) => note(name)).on('error', () => note(null));
  }
}

function nearestExisting(folder: string): [key: string, folder: string] {
  const stats = statOf(folder);
  const parent = path.dirname(folder);
  if (!stats?.isDirectory() && parent !== folder) return nearestExisting(parent);
  return [`${stats?.ino}:${stats?.birthtimeMs}:${folder}`, folder];
}
