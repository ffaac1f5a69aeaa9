import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileWatcher } from '../core/file-watcher.ts';

const PATIENCE_MS = 200;

/**
 * Rollup and Rolldown miss a file that appears, or that changes just as they begin to watch it, and they offer no way
 * to ask for a rebuild. So we watch too, and if no build starts we write to a file that they do watch: the bell.
 */
export class RebuildBell {
  readonly #watcher = new FileWatcher(() => this.#ringSoon());
  #folder: string | undefined;
  #timer: NodeJS.Timeout | undefined;

  /** Takes all that a rater read or looked for, and gives what the bundler should watch. */
  watch(files: readonly string[]): string[] {
    this.#watcher.add(files);
    return [...files.filter((file) => existsSync(file)), this.#bell()];
  }

  /** The new build reads every file afresh, and says again which to watch. */
  startBuild(): void {
    clearTimeout(this.#timer);
    this.#watcher.clear();
  }

  close(): void {
    this.startBuild();
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
    this.#folder = undefined;
  }

  #bell(): string {
    this.#folder ??= realpathSync(mkdtempSync(join(tmpdir(), 'unplugin-tame-')));
    const bell = join(this.#folder, 'bell');
    if (!existsSync(bell)) writeFileSync(bell, '');
    return bell;
  }

  /** And again until a build starts, since the bundler may not be listening yet. */
  #ringSoon(delay = PATIENCE_MS): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      writeFileSync(this.#bell(), String(Date.now()));
      this.#ringSoon(delay * 2);
    }, delay).unref();
  }
}
