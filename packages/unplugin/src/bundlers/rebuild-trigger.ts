import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileWatcher } from '@tame/node';

const PATIENCE_MS = 200;

/**
 * Rollup and Rolldown miss a file that appears, or that changes just as they begin to watch it, and they offer no way
 * to ask for a rebuild. So we watch too, and if no build starts we write to a file that they do watch.
 */
export class RebuildTrigger {
  readonly #watcher = new FileWatcher(() => this.#fireSoon());
  #folder: string | undefined;
  #timer: NodeJS.Timeout | undefined;

  /** Takes all that a rater read or looked for, and gives what the bundler should watch. */
  watch(files: readonly string[]): string[] {
    this.#watcher.add(files);
    return [...files.filter((file) => existsSync(file)), this.#file()];
  }

  /** The new build reads every file afresh, and says again which to watch. */
  startBuild(): void {
    clearTimeout(this.#timer);
    this.#watcher.close();
  }

  close(): void {
    this.startBuild();
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
    this.#folder = undefined;
  }

  #file(): string {
    this.#folder ??= realpathSync(mkdtempSync(join(tmpdir(), 'unplugin-tame-')));
    const file = join(this.#folder, 'rebuild');
    if (!existsSync(file)) writeFileSync(file, '');
    return file;
  }

  /** And again until a build starts, since the bundler may not be listening yet. */
  #fireSoon(delay = PATIENCE_MS): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      writeFileSync(this.#file(), String(Date.now()));
      this.#fireSoon(delay * 2);
    }, delay).unref();
  }
}
