import { existsSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { FileWatcher, realPathOf } from '@tame/node';
import type { Loaded } from '../core/load.ts';
import type { Projects } from '../core/projects.ts';

/** How long a bundler has to notice a change by itself. */
const GRACE_MS = 200;

/**
 * Bundlers' watchers miss links, folders that are swapped and files that appear, and most offer no way to ask for a
 * module to be loaded again. So we watch too, and if a module stays stale we write to a file that all raters depend on.
 */
export class RebuildTrigger {
  readonly file = `${realPathOf(mkdtempSync(join(tmpdir(), 'unplugin-tame-')))}/rebuild`;
  readonly #watcher: FileWatcher;
  /** The files of each module. They are unknown while it loads. */
  readonly #files = new Map<string, ReadonlySet<string> | undefined>();
  readonly #stale = new Set<string>();
  #timer: NodeJS.Timeout | undefined;
  #isBuilding = false;
  #hasFired = false;
  /** Ends watching. It also runs when the process exits. */
  readonly close: () => void;

  constructor(projects: Projects) {
    writeFileSync(this.file, '');
    // webpack builds again at once if a file is about as new as the build.
    utimesSync(this.file, 1, 1);
    this.#watcher = new FileWatcher((file) => {
      projects.invalidate(file);
      for (const [id, files] of this.#files) if (files?.has(file) ?? true) this.#stale.add(id);
      this.#schedule();
    });
    const watch = (file: string): void => void this.#watcher.add([file]);
    this.close = () => {
      clearTimeout(this.#timer);
      this.#stale.clear();
      this.#watcher.close();
      projects.readListeners.delete(watch);
      process.off('exit', this.close);
      rmSync(dirname(this.file), { recursive: true, force: true });
    };
    projects.readListeners.add(watch);
    process.on('exit', this.close);
  }

  /** Loads a module, and keeps it fresh from then on. The bundler must be told to watch `file`. */
  async track(id: string, load: () => Promise<Loaded>): Promise<Loaded> {
    // The bundler may have been quicker than our watcher.
    for (const file of this.#files.get(id) ?? []) this.#watcher.check(file);
    this.#stale.delete(id);
    this.#files.set(id, undefined);
    const loaded = await load();
    this.#files.set(id, new Set(loaded.files));
    return loaded;
  }

  startBuild(): void {
    this.#isBuilding = true;
    this.acknowledge();
  }

  endBuild(): void {
    this.#isBuilding = false;
    this.#schedule();
  }

  /** The bundler has heard, and will load again all the raters that it still needs. */
  acknowledge(): void {
    if (this.#hasFired) this.#stale.clear();
    this.#hasFired = false;
  }

  /** Writes to the file if a module stays stale. It repeats, ever less often, as the bundler may not be listening yet. */
  #schedule(delay = GRACE_MS): void {
    clearTimeout(this.#timer);
    this.#hasFired &&= delay > GRACE_MS;
    this.#timer = setTimeout(() => {
      if (this.#isBuilding || this.#stale.size === 0 || !existsSync(this.file)) return;
      this.#hasFired = true;
      writeFileSync(this.file, String(Date.now()));
      this.#schedule(delay * 2);
    }, delay).unref();
  }
}
