import { existsSync, type FSWatcher, statSync, watch } from 'node:fs';
import { basename, dirname } from 'node:path';
import { isBelow } from './paths.ts';

export type FileEvent = 'add' | 'change' | 'unlink';

/** One save is often several events. */
const QUIET_MS = 10;

/**
 * Watches files through their folders, for where a bundler's watcher falls short: it loses a file that is deleted or
 * does not exist yet, and takes a folder only with all that is below it.
 */
export class FileWatcher {
  readonly #onEvent: (event: FileEvent, file: string) => void;
  readonly #stamps = new Map<string, string>();
  readonly #folders = new Map<string, FSWatcher>();
  readonly #timers = new Map<string, NodeJS.Timeout>();

  constructor(onEvent: (event: FileEvent, file: string) => void) {
    this.#onEvent = onEvent;
  }

  add(files: readonly string[]): void {
    const added = files.filter((file) => !this.#stamps.has(file));
    for (const file of added) this.#stamps.set(file, stampOf(file));
    this.#watchFoldersOf(added);
  }

  /** Stops watching every file. Others may be added later. */
  clear(): void {
    for (const timer of this.#timers.values()) clearTimeout(timer);
    for (const folder of this.#folders.keys()) this.#forget(folder);
    this.#timers.clear();
    this.#stamps.clear();
  }

  #watchFoldersOf(files: readonly string[]): void {
    for (const wanted of new Set(files.map((file) => dirname(file)))) {
      const folder = nearestExisting(wanted);
      if (!this.#folders.has(folder)) this.#watch(folder);
    }
  }

  #watch(folder: string): void {
    try {
      const watcher = watch(folder, { persistent: false }, (_, name) => {
        // The folder itself went. One that takes its place needs a new watcher.
        if (name === basename(folder) || !existsSync(folder)) this.#forget(folder);
        this.#scanSoon(folder);
      });
      this.#folders.set(
        folder,
        watcher.on('error', () => this.#forget(folder)),
      );
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT') this.#scanSoon(folder);
      else process.emitWarning(`${folder} cannot be watched (${code})`);
    }
  }

  #forget(folder: string): void {
    this.#folders.get(folder)?.close();
    this.#folders.delete(folder);
  }

  #scanSoon(folder: string): void {
    if (!this.#timers.has(folder)) this.#timers.set(folder, setTimeout(() => this.#scan(folder), QUIET_MS).unref());
  }

  #scan(folder: string): void {
    this.#timers.delete(folder);
    const below = [...this.#stamps].filter(([file]) => isBelow(folder, file));
    this.#watchFoldersOf(below.map(([file]) => file));
    for (const [file, before] of below) {
      const now = stampOf(file);
      this.#stamps.set(file, now);
      if (now !== before) this.#onEvent(eventBetween(before, now), file);
    }
  }
}

/** Differs between versions of a file, and is empty if there is none. */
export function stampOf(file: string): string {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats ? `${stats.ino}:${stats.size}:${stats.mtimeMs}` : '';
  } catch {
    return '';
  }
}

export function eventBetween(before: string, now: string): FileEvent {
  if (!now) return 'unlink';
  return before ? 'change' : 'add';
}

function nearestExisting(folder: string): string {
  return folder === dirname(folder) || existsSync(folder) ? folder : nearestExisting(dirname(folder));
}
