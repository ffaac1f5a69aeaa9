import { setImmediate } from 'node:timers/promises';
import { fileSystemHost, type Source } from '@tame/compiler';
import { decodeData } from '@tame/compiler/cells';
import { Analyser } from './analyser.ts';
import { Draft } from './draft.ts';
import type { Settings } from './settings.ts';
import type { Snapshot } from './snapshot.ts';

export interface Listener {
  onSnapshot(snapshot: Snapshot): void;
  onFault(fault: unknown): void;
}

/** In milliseconds. An editor asks for completions just after an edit, and those should not wait behind the build. */
const PAUSE = 10;
const LONGEST_SLICE = 5;

/** Keeps the analysis of a project up with the editor and the disk. */
export class Workspace {
  /** It may lack the newest edits. */
  latest: Snapshot | undefined;
  readonly #listener: Listener;
  readonly #drafts = new Map<string, Draft>();
  #analyser: Analyser | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #isStale = true;
  #timer: NodeJS.Timeout | undefined;

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  /** No analysis starts until the settings are known. They stay as they are if `read` gives none. */
  configure(read: () => Promise<Settings | undefined>): void {
    this.#enqueue(async () => {
      const settings = await read();
      if (!settings) return;
      this.#analyser?.disk.close();
      this.#analyser = new Analyser(settings, () => this.#touch());
      this.#touch();
    }).catch(this.#listener.onFault);
  }

  draftOf(file: string): Draft | undefined {
    return this.#drafts.get(file);
  }

  edit(file: string, text: string): void {
    const previous = this.#drafts.get(file);
    this.#drafts.set(file, new Draft(file, text, () => (previous ? previous.good : savedSource(file))));
    this.#touch();
  }

  close(file: string): void {
    this.#drafts.delete(file);
    this.check(file);
    this.#touch();
  }

  /** The editor knows that a file has changed on disk, maybe before the watcher does. */
  check(file: string): void {
    this.#analyser?.disk.check(file);
  }

  /** The analysis of every change so far. */
  current(): Promise<Snapshot> {
    return this.#enqueue(async () => {
      if (!this.#isStale && this.latest) return this.latest;
      this.#isStale = false;
      const snapshot = await this.#analyse(new Map(this.#drafts)).catch((fault) => {
        this.#isStale = true;
        throw fault;
      });
      this.latest = snapshot;
      this.#listener.onSnapshot(snapshot);
      this.#prepare(snapshot).catch(this.#listener.onFault);
      return snapshot;
    });
  }

  /** What a snapshot would be if some files had other texts. */
  suppose({ drafts }: Snapshot, texts: ReadonlyMap<string, string>): Promise<Snapshot> {
    const supposed = [...texts].map(([file, text]) => [file, new Draft(file, text)] as const);
    return this.#enqueue(() => this.#analyse(new Map([...drafts, ...supposed])));
  }

  async #analyse(drafts: ReadonlyMap<string, Draft>): Promise<Snapshot> {
    if (!this.#analyser) throw new Error('The editor has not finished initializing the server.');
    return this.#analyser.analyse(drafts);
  }

  #enqueue<T>(task: () => Promise<T>): Promise<T> {
    const run = this.#queue.then(task);
    this.#queue = run.catch(() => undefined);
    return run;
  }

  #touch(): void {
    this.#isStale = true;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.current().catch(this.#listener.onFault);
    }, PAUSE);
  }

  /** Works out, while nothing else is to be done, what the first completion would have to wait for. */
  async #prepare(snapshot: Snapshot): Promise<void> {
    let pauseAt = 0;
    for (const view of snapshot.model.packages) {
      if (performance.now() > pauseAt) {
        await setImmediate();
        if (this.latest !== snapshot) return;
        pauseAt = performance.now() + LONGEST_SLICE;
      }
      view.definitions();
      view.imports();
    }
  }
}

/** For a file that is malformed when it is opened, as when the editor restores unsaved text. */
function savedSource(file: string): Source | undefined {
  try {
    const bytes = fileSystemHost.readFile(file);
    return bytes instanceof Uint8Array ? new Draft(file, decodeData(bytes)).good : undefined;
  } catch {
    return undefined;
  }
}
